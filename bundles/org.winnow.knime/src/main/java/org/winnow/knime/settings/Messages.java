package org.winnow.knime.settings;

import org.winnow.core.BadInputException;
import org.winnow.nodes.api.Node;
import org.winnow.nodes.api.Setting;

/** A node's messages as KNIME's users should read them: without the command line's flags. */
public final class Messages {
  private Messages() {}

  public static String plain(Node node, String message) {
    String plain = message;
    for (Setting<?> setting : node.settings()) {
      plain = plain.replace(setting.mention(), "'" + setting.label() + "'");
    }
    return plain;
  }

  public static String plain(Node node, BadInputException problem) {
    return plain(node, String.valueOf(problem.getMessage()));
  }
}
