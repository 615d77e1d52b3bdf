package org.winnow.cli;

import java.util.Locale;
import org.winnow.nodes.Catalog;

/** The entry point of the {@code winnow} command. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    Locale.setDefault(Locale.ROOT);
    Terminal terminal = new Terminal(System.out, System.err, System.console() != null);
    System.exit(new Winnow(Catalog.nodes(), Catalog.families(), terminal).run(arguments));
  }
}
