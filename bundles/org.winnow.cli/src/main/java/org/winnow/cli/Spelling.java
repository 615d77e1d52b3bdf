package org.winnow.cli;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Finds the name that a mistyped one was meant to be. */
final class Spelling {
  private Spelling() {}

  /** A sentence to append, with its leading space; empty if no name is close. */
  static String hint(String typed, List<String> names) {
    String word = bare(typed);
    return names.stream()
        .filter(
            name ->
                distance(word, bare(name)) <= word.length() / 3 + (word.length() > 3 ? 1 : 0)
                    || (word.length() > 2 && bare(name).contains(word)))
        .min(Comparator.comparingInt(name -> distance(word, bare(name))))
        .map(name -> " Did you mean " + name + "?")
        .orElse("");
  }

  private static String bare(String name) {
    return name.replaceAll("[-_]", "").toLowerCase(Locale.ROOT);
  }

  /** Levenshtein's distance. */
  private static int distance(String one, String other) {
    int[] costs = new int[other.length() + 1];
    Arrays.setAll(costs, j -> j);
    for (int i = 0; i < one.length(); i++) {
      int diagonal = costs[0]++;
      for (int j = 0; j < other.length(); j++) {
        int substituted = diagonal + (one.charAt(i) == other.charAt(j) ? 0 : 1);
        diagonal = costs[j + 1];
        costs[j + 1] = Math.min(substituted, Math.min(costs[j], costs[j + 1]) + 1);
      }
    }
    return costs[other.length()];
  }
}
