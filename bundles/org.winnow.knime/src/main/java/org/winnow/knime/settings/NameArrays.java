package org.winnow.knime.settings;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.winnow.nodes.api.NameList;

/**
 * A list of columns as the string array that KNIME stores. A plain string variable arrives as an
 * array of one, so a lone element is a whole {@link NameList}.
 */
final class NameArrays {
  private NameArrays() {}

  static String[] array(String text) {
    List<String> names = NameList.split(text);
    boolean lossless = names.size() != 1 && NameList.join(names).equals(text);
    return lossless ? names.toArray(String[]::new) : new String[] {text};
  }

  static String text(@Nullable String @Nullable [] array) {
    List<String> names = new ArrayList<>();
    for (String name : array == null ? new String[0] : array) {
      if (name != null) {
        names.add(name);
      }
    }
    return names.size() == 1 ? names.get(0) : NameList.join(names);
  }
}
