package org.winnow.core.spikes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.winnow.core.Monitor;
import org.winnow.core.random.Draws;

/**
 * A simulated record with unit noise, which knows its spikes. It shares no code with the search.
 */
final class Scene {
  record Hit(double onset, int first, int last) {}

  final Random random;
  final double[] clean;
  final double[] spikes;
  final List<Hit> hits = new ArrayList<>();

  Scene(int size, long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    clean = new double[size];
    spikes = new double[size];
  }

  Scene plus(IntToDoubleFunction signal) {
    Arrays.setAll(clean, i -> clean[i] + signal.applyAsDouble(i));
    return this;
  }

  Scene noise() {
    return plus(i -> random.nextGaussian());
  }

  /** Noise with the same white floor, and a red part of this size. */
  Scene redNoise(double size) {
    double[] state = {size * random.nextGaussian()};
    return noise().plus(i -> state[0] = 0.98 * state[0] + 0.2 * size * random.nextGaussian());
  }

  Scene rounded(double step) {
    Arrays.setAll(clean, i -> step * Math.rint(clean[i] / step));
    return this;
  }

  /** Makes the values so far the means of counts. */
  Scene counted() {
    Draws draws = new Draws(random.nextLong());
    Arrays.setAll(clean, i -> draws.poisson(clean[i]));
    return this;
  }

  /** A burst with a Gaussian spectrum, in cycles per sample. */
  Scene burst(double centre, double height, double frequency, double spread) {
    return plus(
        i ->
            height
                * Math.cos(2 * Math.PI * frequency * (i - centre))
                * Math.exp(-2 * Math.pow(Math.PI * spread * (i - centre), 2)));
  }

  /** A burst with a flat spectrum, which rings throughout the record. */
  Scene flatBurst(double centre, double height, double low, double high) {
    return plus(
        i -> {
          double t = 2 * Math.PI * (i - centre + 1e-9);
          return height * (Math.sin(high * t) - Math.sin(low * t)) / ((high - low) * t);
        });
  }

  Scene lorentzian(double centre, double height, double width) {
    return plus(i -> height / (1 + Math.pow(2 * (i - centre) / width, 2)));
  }

  /** exp(-t/decay) - exp(-t/rise), with this peak. */
  Scene hit(double onset, double peak, double decay, double rise) {
    return hit(onset, peak, t -> Math.exp(-t / decay) - Math.exp(-t / rise));
  }

  /** Its span is where it exceeds a tenth of the unit noise. */
  Scene hit(double onset, double peak, DoubleUnaryOperator shape) {
    double top =
        IntStream.range(0, 1500)
            .mapToDouble(i -> shape.applyAsDouble(0.02 * i))
            .max()
            .orElseThrow();
    int first = (int) Math.max(0, Math.ceil(onset));
    int last = first;
    for (int i = first; i < Math.min(spikes.length, first + 3000); i++) {
      double value = peak * shape.applyAsDouble(i - onset) / top;
      spikes[i] += value;
      last = Math.abs(value) > 0.1 ? i : last;
    }
    hits.add(new Hit(onset, first, last));
    return this;
  }

  Scene strike(int first, double... heights) {
    for (int i = 0; i < heights.length; i++) {
      spikes[first + i] += heights[i];
    }
    hits.add(new Hit(first, first, first + heights.length - 1));
    return this;
  }

  double uniform(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }

  /** Of either sign, and evenly spread in its logarithm. */
  double height(double low, double high) {
    return (random.nextBoolean() ? 1 : -1) * low * Math.pow(high / low, random.nextDouble());
  }

  double[] record() {
    return IntStream.range(0, clean.length).mapToDouble(i -> clean[i] + spikes[i]).toArray();
  }

  Despiked despike(DespikeOptions options) {
    return Despiker.despike(record(), options, Monitor.NONE);
  }

  /** The RMS that is left over a spike's span. */
  double residue(Despiked result, Hit hit) {
    return Math.sqrt(
        IntStream.rangeClosed(hit.first, hit.last)
            .mapToDouble(i -> Math.pow(result.values()[i] - clean[i], 2))
            .average()
            .orElseThrow());
  }

  static DespikeOptions given(double decay, double rise) {
    return DespikeOptions.DEFAULTS.withModel(TransientModel.of(decay, rise));
  }
}
