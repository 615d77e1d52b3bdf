package org.winnow.io.text;

import java.util.regex.Pattern;

/** Tells numbers with typing errors from labels. */
final class Strays {
  private static final Pattern NEAR_NUMBER =
      Pattern.compile("[<>~]? ?[-+]?\\.?[0-9][-+0-9.,eEdD]*+");
  private static final Pattern DATE = Pattern.compile("[0-9]++([-.])[0-9]++\\1[0-9]++");

  private Strays() {}

  /** Whether a word is a number with a flaw, such as a bound or two numbers run together. */
  static boolean isNearNumber(String word) {
    return NEAR_NUMBER.matcher(word).matches() && !DATE.matcher(word).matches();
  }

  static boolean areFew(long words, long numbers) {
    return 10 * words <= numbers || (words == 1 && numbers > 1);
  }
}
