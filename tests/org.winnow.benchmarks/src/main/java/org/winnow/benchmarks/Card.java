package org.winnow.benchmarks;

/**
 * How one row of the table is described and run.
 *
 * @param work what is done, with its size
 * @param peer the name of the {@code rival}
 * @param accuracy the name of the measure of accuracy
 * @param target the ratio aimed at, or {@link #NO_TARGET}
 * @param threads Winnow's threads
 */
public record Card(
    String work,
    String peer,
    String accuracy,
    double target,
    int heapMegabytes,
    int threads,
    Entrant rival) {
  public static final double NO_TARGET = Double.NaN;

  /** Against the Python script, with one thread on either side and a heap of 1 GB. */
  public static Card of(String work, String peer, String accuracy, double target) {
    return new Card(work, peer, accuracy, target, 1024, 1, Entrant.SCRIPT);
  }

  public static Card againstOneThread(String work, int threads, String accuracy, double target) {
    return new Card(work, "one thread", accuracy, target, 1024, threads, Entrant.winnow(1));
  }

  public Card withHeap(int megabytes) {
    return new Card(work, peer, accuracy, target, megabytes, threads, rival);
  }

  /** A further row, in which Winnow has both cores, as a node does by default. */
  public Card onTwoThreads() {
    return new Card("The same on two threads", peer, accuracy, target, heapMegabytes, 2, rival);
  }

  /** A further row, which shows what a node adds to its mathematics. */
  public Card againstBareMathematics() {
    return new Card(
        "The same", "its mathematics alone", accuracy, NO_TARGET, heapMegabytes, 1, Entrant.BARE);
  }
}
