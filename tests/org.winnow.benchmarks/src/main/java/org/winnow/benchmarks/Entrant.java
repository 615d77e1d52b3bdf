package org.winnow.benchmarks;

/** Who does the work on one side of a row. */
public record Entrant(Kind kind, int threads) {
  public static final Entrant SCRIPT = new Entrant(Kind.SCRIPT, 1);
  public static final Entrant BARE = new Entrant(Kind.BARE, 1);

  /** The comparison's own call, that of its {@link Comparison#bare}, or its Python script. */
  public enum Kind {
    WINNOW,
    BARE,
    SCRIPT
  }

  public static Entrant winnow(int threads) {
    return new Entrant(Kind.WINNOW, threads);
  }
}
