package org.winnow.io;

import java.util.Locale;

/** Counts in messages and titles, the same in every locale. */
public final class Plural {
  private Plural() {}

  /** Such as "1 row" or "1,200 rows". The noun's plural must add an s. */
  public static String of(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }
}
