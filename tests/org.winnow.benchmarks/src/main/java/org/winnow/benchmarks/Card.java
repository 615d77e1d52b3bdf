package org.winnow.benchmarks;

/**
 * How a comparison is described and run.
 *
 * @param work what is done, with its size
 * @param accuracy the name of the measure of accuracy
 * @param target the ratio aimed at
 * @param threads Winnow's threads; with more than one, the peer is Winnow on one
 */
public record Card(
    String work, String peer, String accuracy, double target, int heapMegabytes, int threads) {

  /** One thread on either side, and a heap of 1 GB. */
  public static Card of(String work, String peer, String accuracy, double target) {
    return new Card(work, peer, accuracy, target, 1024, 1);
  }

  public static Card againstOneThread(String work, int threads, String accuracy, double target) {
    return new Card(work, "one thread", accuracy, target, 1024, threads);
  }

  public Card withHeap(int megabytes) {
    return new Card(work, peer, accuracy, target, megabytes, threads);
  }
}
