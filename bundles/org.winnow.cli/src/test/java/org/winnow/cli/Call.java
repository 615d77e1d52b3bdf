package org.winnow.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import org.winnow.nodes.api.Node;
import org.winnow.nodes.family.Family;

/** What one call of the command line printed and returned. */
record Call(int exit, String out, String err) {

  static Call of(List<Node> nodes, List<Family> families, Object... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8), false);
    String[] arguments = Arrays.stream(words).map(Object::toString).toArray(String[]::new);
    int exit = new Winnow(nodes, families, terminal).run(arguments);
    return new Call(exit, out.toString(UTF_8), err.toString(UTF_8));
  }
}
