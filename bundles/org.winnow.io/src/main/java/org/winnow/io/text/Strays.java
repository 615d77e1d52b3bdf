package org.winnow.io.text;

/** Tells a column of numbers with a few typing errors from a column of labels. */
final class Strays {
  private Strays() {}

  static boolean areFew(long words, long numbers) {
    return 10 * words <= numbers || (words == 1 && numbers > 1);
  }
}
