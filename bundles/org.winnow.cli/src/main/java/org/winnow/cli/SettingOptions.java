package org.winnow.cli;

import java.util.ArrayList;
import java.util.List;
import org.winnow.nodes.api.Setting;

/** How a node's setting looks on the command line. */
final class SettingOptions {
  private SettingOptions() {}

  static Option of(Setting<?> setting) {
    Option.Form form =
        switch (setting.kind()) {
          case FLAG -> Option.Form.ON_OR_OFF;
          case COLUMNS -> Option.Form.VALUES;
          default -> Option.Form.VALUE;
        };
    String meaning = meaning(setting);
    return new Option(
        setting.key(), form, placeholder(setting), meaning + " Default: " + initial(setting) + ".");
  }

  /** The help, then what values are allowed. */
  static String meaning(Setting<?> setting) {
    List<String> sentences = new ArrayList<>();
    sentences.add(setting.help().isEmpty() ? setting.label() + "." : setting.help());
    if (!setting.choices().isEmpty()) {
      String lead = setting.kind() == Setting.Kind.CHOICE ? "One of: " : "For example: ";
      sentences.add(lead + String.join(", ", setting.choices()) + ".");
    }
    if (!setting.unit().isEmpty()) {
      sentences.add("Unit: " + setting.unit() + ".");
    }
    String range = setting.range().describe();
    if (!range.isEmpty()) {
      sentences.add("Must be " + range + ".");
    }
    return String.join(" ", sentences);
  }

  /** The default, in words where it is blank. */
  static String initial(Setting<?> setting) {
    if (setting.kind() == Setting.Kind.FLAG) {
      return Boolean.parseBoolean(setting.defaultText()) ? "on" : "off";
    }
    if (!setting.defaultText().isEmpty()) {
      return setting.defaultText();
    }
    return setting.isArgument() ? "required" : setting.blankMeans();
  }

  static String placeholder(Setting<?> setting) {
    return switch (setting.kind()) {
      case FLAG -> "";
      case INTEGER, NUMBER, OPTIONAL_NUMBER -> "N";
      case CHOICE -> "NAME";
      case TEXT -> "TEXT";
      case COLUMN -> "COLUMN";
      case COLUMNS -> "COLUMNS";
      case FILE -> "FILE";
      case FOLDER -> "FOLDER";
      case FILE_OR_FOLDER -> "PATH";
    };
  }
}
