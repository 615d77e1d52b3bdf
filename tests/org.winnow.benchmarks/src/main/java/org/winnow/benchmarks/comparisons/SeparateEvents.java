package org.winnow.benchmarks.comparisons;

import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.winnow.benchmarks.Card;
import org.winnow.benchmarks.Exchange;
import org.winnow.core.Monitor;
import org.winnow.core.events.Axis;
import org.winnow.core.events.Bandwidth;
import org.winnow.core.events.Density;
import org.winnow.core.events.Grid;
import org.winnow.core.events.Lottery;
import org.winnow.core.events.Separation;
import org.winnow.core.events.Tally;
import org.winnow.core.random.Draws;

/** The mathematics alone: like the peer, from an array of events to a mark for each. */
public final class SeparateEvents extends EventSeparation<byte[]> {
  private static final int BATCH = 1 << 12;

  @Override
  public Card card() {
    return Card.of("KDE and separation, 10^7 events", PEER, ACCURACY, TARGET);
  }

  @Override
  public Supplier<byte[]> prepare(Exchange inputs, Monitor monitor) {
    double[] times = inputs.array("times");
    double[] expected = inputs.array("expected");
    return () -> separate(times, expected, monitor);
  }

  @Override
  public void writeAnswer(byte[] marks, Exchange answer) {
    answer.put("is_noise", IntStream.range(0, marks.length).mapToDouble(i -> marks[i]).toArray());
  }

  private static byte[] separate(double[] times, double[] expected, Monitor monitor) {
    Axis axis = Axis.regular(0, 1, expected.length);
    Tally tally = new Tally(expected.length);
    int[] bins = new int[BATCH];
    for (int first = 0; first < times.length; first += BATCH) {
      tally.addEvents(bins, locate(axis, times, first, bins));
    }
    double[] counts = tally.counts();
    double[] probability =
        Density.estimate(
                Grid.of(axis), counts, expected, Bandwidth.of(Bandwidth.Rule.ADAPTIVE), monitor)
            .noiseProbability(expected);
    var series = Separation.Series.of(counts, probability, Density.total(expected));
    Lottery lottery =
        Lottery.of(counts, Separation.draw(series, Separation.Method.ITERATIVE, 0, 1).removed());
    Draws draws = new Draws(2);
    int[] noise = new int[BATCH];
    byte[] marks = new byte[times.length];
    for (int first = 0; first < times.length; first += BATCH) {
      int size = locate(axis, times, first, bins);
      lottery.next(bins, size, event -> draws, noise);
      for (int i = 0; i < size; i++) {
        marks[first + i] = (byte) noise[i];
      }
    }
    return marks;
  }

  private static int locate(Axis axis, double[] times, int first, int[] bins) {
    int size = Math.min(BATCH, times.length - first);
    axis.indices(times, first, size, bins);
    return size;
  }
}
