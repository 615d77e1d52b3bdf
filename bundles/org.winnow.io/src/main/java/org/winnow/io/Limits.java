package org.winnow.io;

/** The sizes past which a file is refused, before any memory is set aside for it. */
public final class Limits {
  public static final long ROWS = 2_000_000_000L;
  public static final int COLUMNS = 1_000_000;

  /** One line of text, or one row of a binary table. */
  public static final int LINE_BYTES = 32 << 20;

  /** An array that a file declares and that is held in memory at once. */
  public static final int ARRAY_VALUES = 100_000_000;

  /** Lines above a text table, and statements of a label. */
  public static final int HEADER_LINES = 100_000;

  private Limits() {}

  /**
   * Refuses an array past {@link #ARRAY_VALUES}, or one that this Java has no room for.
   *
   * @param what the subject of the message, such as "Dataset 'x' of run.h5"
   */
  public static int checkArray(double values, String what) {
    if (values > ARRAY_VALUES) {
      throw BadFileException.of(
          "%s declares %,.0f values, but the limit is %,d. Split it, or check that the file is"
              + " sound.",
          what, values, ARRAY_VALUES);
    }
    // The raw bytes, the doubles and one copy may be alive together.
    double megabytes = values * 3 * Double.BYTES / (1 << 20);
    if (megabytes > Runtime.getRuntime().maxMemory() >> 20) {
      throw BadFileException.of(
          "%s declares %,.0f values, which need %,.0f MB. Give Java more memory with -Xmx.",
          what, values, megabytes);
    }
    return (int) values;
  }

  public static void checkColumns(long columns, String what) {
    if (columns > COLUMNS) {
      throw BadFileException.of(
          "%s has %,d columns, but the limit is %,d. Split it, or put the samples in rows.",
          what, columns, COLUMNS);
    }
  }

  public static void checkRows(long rows, String what) {
    if (rows > ROWS) {
      throw BadFileException.of(
          "%s has %,d rows, but the limit is %,d. Split it.", what, rows, ROWS);
    }
  }
}
