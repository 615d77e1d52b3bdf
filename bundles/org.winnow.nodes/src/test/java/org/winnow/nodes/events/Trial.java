package org.winnow.nodes.events;

import static org.winnow.nodes.events.Calls.call;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.winnow.core.random.Draws;
import org.winnow.io.table.Table;
import org.winnow.nodes.testing.Tables;

/** Poisson events from known rates, as in the paper's appendices, and an oracle that knows them. */
record Trial(double[] noise, double[] signal, Table events, long seed) {
  enum Noise {
    PEAKED,
    FLAT,
    WHOLE
  }

  enum Signal {
    EVEN,
    ONE_BIN,
    BURSTS
  }

  /** The appendix's three measures, and the share of events on the wrong port. */
  record Errors(double lost, double removed, double misidentified, double wrongPort) {}

  /** Whether the number of noise events is the modelled one, as in the paper, or scatters too. */
  enum Amount {
    EXACT,
    POISSON
  }

  static Trial of(Noise noiseKind, Signal signalKind, int noiseEvents, double snr, long seed) {
    return of(noiseKind, signalKind, noiseEvents, snr, Amount.POISSON, seed);
  }

  static Trial of(
      Noise noiseKind, Signal signalKind, int noiseEvents, double snr, Amount amount, long seed) {
    int bins = noiseKind == Noise.WHOLE ? Math.min(noiseEvents, 5000) : 4096;
    double[] noise =
        scaled(
            bins,
            noiseEvents,
            noiseKind == Noise.PEAKED
                ? i -> 0.01 + bell(i, 0.25 * bins, 120) + 0.6 * bell(i, 0.6 * bins, 250)
                : i -> 1);
    double[] signal =
        scaled(
            bins,
            snr * noiseEvents,
            switch (signalKind) {
              case EVEN -> i -> 1;
              case ONE_BIN -> i -> i == (int) (0.56 * bins) ? 1 : 0;
              case BURSTS ->
                  i ->
                      bell(i, 0.27 * bins, 3)
                          + 0.3 * bell(i, 0.5 * bins, 12)
                          + 0.2 * bell(i, 0.8 * bins, 30);
            });
    Draws draws = new Draws(seed);
    double[] fake =
        sample(noise, amount == Amount.EXACT ? noiseEvents : draws.poisson(noiseEvents), draws);
    double[] real = sample(signal, draws.poisson(snr * noiseEvents), draws);
    // The noise comes first, which would show up any leaning of the draw toward early rows.
    Table events =
        Tables.of(
            "t", DoubleStream.concat(Arrays.stream(fake), Arrays.stream(real)).toArray(),
            "truth",
                IntStream.range(0, fake.length + real.length)
                    .map(e -> e < fake.length ? 0 : 1)
                    .toArray());
    return new Trial(noise, signal, events, seed);
  }

  Table noiseTable() {
    return Tables.of("t", Calls.range(noise.length), "expected", noise);
  }

  Table summary(String bandwidth) {
    Table density =
        call("kde", events, noiseTable()).set("bandwidth", bandwidth).run().table("density");
    return call("separate", events, density).set("seed", seed).run().table("summary");
  }

  Errors errors(String bandwidth) {
    Table summary = summary(bandwidth);
    return new Errors(
        summary.numbers("signal_lost")[0],
        summary.numbers("noise_removed")[0],
        summary.numbers("misidentified")[0],
        summary.numbers("wrong_port")[0]);
  }

  /** One draw for each event from its true probability. */
  Errors oracle() {
    Draws draws = new Draws(~seed);
    double[] times = events.numbers("t");
    double[] truth = events.numbers("truth");
    double[] surplus = new double[noise.length];
    double wrong = 0;
    for (int event = 0; event < times.length; event++) {
      int bin = (int) Math.round(times[event]);
      double kept = draws.uniform() * (noise[bin] + signal[bin]) < noise[bin] ? 0 : 1;
      surplus[bin] += kept - truth[event];
      wrong += Math.abs(kept - truth[event]);
    }
    double real = Arrays.stream(truth).sum();
    double lost = -Arrays.stream(surplus).filter(value -> value < 0).sum();
    double left = Arrays.stream(surplus).filter(value -> value > 0).sum();
    return new Errors(
        lost / real,
        1 - left / (times.length - real),
        (lost + left) / times.length,
        wrong / times.length);
  }

  private static double[] sample(double[] rates, long count, Draws draws) {
    double[] running = rates.clone();
    for (int bin = 1; bin < running.length; bin++) {
      running[bin] += running[bin - 1];
    }
    double[] times = new double[(int) count];
    for (int event = 0; event < count; event++) {
      int bin = -1 - Arrays.binarySearch(running, draws.uniform() * running[running.length - 1]);
      times[event] = bin + draws.uniform(-0.49, 0.49);
    }
    return times;
  }

  private static double[] scaled(int bins, double total, IntToDoubleFunction shape) {
    double sum = IntStream.range(0, bins).mapToDouble(shape).sum();
    return IntStream.range(0, bins)
        .mapToDouble(i -> shape.applyAsDouble(i) * total / sum)
        .toArray();
  }

  private static double bell(double x, double centre, double width) {
    return Math.exp(-(x - centre) * (x - centre) / (2 * width * width));
  }
}
