package org.winnow.knime.settings;

import java.util.ArrayList;
import java.util.List;
import org.winnow.nodes.api.Setting;

/** What the help page and the tooltip say of a setting after its help. */
public final class SettingFacts {
  private SettingFacts() {}

  public static String of(Setting<?> setting) {
    List<String> facts = new ArrayList<>();
    if (!setting.unit().isEmpty()) {
      facts.add("Unit: " + setting.unit() + ".");
    }
    if (!setting.range().describe().isEmpty()) {
      facts.add("Range: " + setting.range().describe() + ".");
    }
    if (setting.kind() == Setting.Kind.CHOICE) {
      facts.add("One of: " + String.join(", ", setting.choices()) + ".");
    }
    if (isPath(setting)) {
      facts.add("A full path, a path from the workflow's folder, or a knime:// URL.");
    } else {
      String initial = setting.defaultText();
      facts.add("Default: " + (initial.isEmpty() ? setting.blankMeans() : initial) + ".");
    }
    facts.add("Key for flow variables: " + setting.key() + ".");
    return String.join(" ", facts);
  }

  private static boolean isPath(Setting<?> setting) {
    return switch (setting.kind()) {
      case FILE, FOLDER, FILE_OR_FOLDER -> true;
      default -> false;
    };
  }
}
