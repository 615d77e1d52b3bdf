package org.winnow.benchmarks;

/**
 * How long each side is measured. An iteration is at least one call, however long that takes.
 *
 * @param warmUpSeconds the most CPU time that Winnow spends on calls until its compiler settles
 * @param warmUps JMH's own iterations of warming up
 */
record Pace(double warmUpSeconds, int warmUps, int iterations, int iterationMillis) {
  /** For the tenth of the size, which gives only the growth. */
  static final Pace BRIEF = new Pace(9, 0, 3, 500);

  private static final Pace MANY_CALLS = new Pace(15, 1, 5, 700);
  private static final Pace FEW_CALLS = new Pace(9, 0, 3, 1000);

  static Pace forCallsOf(double seconds) {
    return seconds < 1 ? MANY_CALLS : FEW_CALLS;
  }

  /** How long a script goes on making calls. */
  double scriptSeconds() {
    return iterations * iterationMillis / 1000.0;
  }
}
