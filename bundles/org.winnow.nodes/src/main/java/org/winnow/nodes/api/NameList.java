package org.winnow.nodes.api;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Several names in one text: separated by commas, with "\," for a comma inside a name. */
public final class NameList {
  private NameList() {}

  public static String join(List<String> names) {
    // The space keeps a name's final backslash from escaping the separator.
    return names.stream()
        .map(name -> name.replace(",", "\\,") + (name.endsWith("\\") ? " " : ""))
        .collect(Collectors.joining(","));
  }

  public static List<String> split(String text) {
    return Arrays.stream(text.split("(?<!\\\\),"))
        .filter(name -> !name.isBlank())
        .map(name -> name.replace("\\,", ",").strip())
        .toList();
  }
}
