package org.winnow.benchmarks;

import java.util.List;
import java.util.function.Supplier;
import org.winnow.core.Monitor;

/**
 * One piece of work, done by Winnow and by a peer. The methods run in different processes, so an
 * implementation keeps no state.
 *
 * @param <R> what the timed call returns
 */
public interface Comparison<R> {
  Card card();

  /** More rows on the same inputs, measured at the stated size only. */
  default List<Card> furtherCards() {
    return List.of();
  }

  /** The mathematics alone, where the timed call is a whole node. It reads the same inputs. */
  default Comparison<?> bare() {
    return this;
  }

  /** Multiplies the cap on warming up, for work that keeps the compiler busy for long. */
  default int patience() {
    return 1;
  }

  /** Writes seeded inputs, and the truth, at {@code scale} times the stated size: 1 or 0.1. */
  void writeInputs(Exchange inputs, double scale);

  /** Reads the inputs, untimed, and returns the call to be timed. */
  Supplier<R> prepare(Exchange inputs, Monitor monitor);

  /** Writes a result under the names that the peer uses for its own. */
  void writeAnswer(R result, Exchange answer);

  /** How good either side's answer is, in the measure that the card names. */
  double accuracy(Exchange inputs, Exchange answer);

  /** Calls {@link #require} on whatever must hold between the two answers. */
  void checkAgreement(Exchange inputs, Exchange ours, Exchange peers);

  /** What one call produced, where the sides differ in that: effective samples, say. */
  default double yieldOf(Exchange answer) {
    return 1;
  }

  /** Both sides' arrays of that name have one length, and nowhere differ by the tolerance. */
  static void requireClose(String name, Exchange ours, Exchange peers, double tolerance) {
    double[] a = ours.array(name);
    double[] b = peers.array(name);
    require(a.length == b.length, name + " has " + a.length + " and " + b.length + " values");
    for (int i = 0; i < a.length; i++) {
      if (!(Math.abs(a[i] - b[i]) < tolerance)) {
        require(false, name + " is " + a[i] + " and " + b[i] + " at " + i);
      }
    }
  }

  static void require(boolean agrees, String complaint) {
    if (!agrees) {
      throw new IllegalStateException("The answers disagree: " + complaint);
    }
  }
}
