package org.winnow.core.spikes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.winnow.core.BadInputException;
import org.winnow.core.Monitor;
import org.winnow.core.stats.Robust;

/** Removes cosmic-ray spikes from an evenly sampled record. */
public final class Despiker {
  public static final int LEAST_POINTS = 16;

  private Despiker() {}

  /** Samples that are NaN are unknown, and stay so. The record is not changed. */
  public static Despiked despike(double[] record, DespikeOptions options, Monitor monitor) {
    int known = 0;
    for (int i = 0; i < record.length && known < LEAST_POINTS; i++) {
      known += Double.isNaN(record[i]) ? 0 : 1;
    }
    if (known < LEAST_POINTS) {
      throw BadInputException.of(
          "Spikes cannot be told from noise in %d points. Give at least %d that are neither missing nor protected.",
          known, LEAST_POINTS);
    }
    Clipping clipping = Clipping.of(record, options.saturation());
    return shapeOf(record, options) == SpikeShape.NARROW
        ? new NarrowSearch(record, clipping, options).run(monitor)
        : subtractTransients(record, clipping, options, monitor);
  }

  private static SpikeShape shapeOf(double[] record, DespikeOptions options) {
    if (options.shape() != SpikeShape.AUTO) {
      return options.shape();
    }
    boolean described =
        !options.model().equals(TransientModel.UNKNOWN)
            || options.method() == DespikeOptions.Method.PUBLISHED;
    return described ? SpikeShape.BOLOMETER : ShapeChooser.choose(record);
  }

  private static Despiked subtractTransients(
      double[] record, Clipping clipping, DespikeOptions options, Monitor monitor) {
    double[] values = record.clone();
    clipping.hide(values);
    TransientModel model = options.model();
    Despiked.Source source = Despiked.Source.GIVEN;
    if (!model.isComplete()) {
      Optional<TransientModel> learned = TransientLearner.learn(values, options, monitor);
      source = learned.isPresent() ? Despiked.Source.LEARNED : Despiked.Source.ASSUMED;
      model = learned.orElse(TransientLearner.assumed(model));
    }
    Transient shape = new Transient(model);
    double[] score = new double[record.length];
    TransientSearch search =
        options.method() == DespikeOptions.Method.PUBLISHED
            ? new PublishedSearch(values, score, shape, options)
            : new MatchedSearch(values, score, shape, options);
    List<int[]> stretches = MatchedSearch.stretches(record.length);
    double[] sigmas = new double[stretches.size()];
    for (int i = 0; i < sigmas.length; i++) {
      sigmas[i] = search.search(stretches.get(i)[0], stretches.get(i)[1], monitor).sigma();
      monitor.progress((i + 1.0) / sigmas.length);
    }
    List<Spike> spikes = new ArrayList<>();
    for (Spike spike : search.spikes()) {
      spikes.add(clipping.bridge(values, withSampledHeight(spike, shape)));
      score[spike.first()] = spike.significance();
    }
    restoreOutside(spikes, record, values, search.touched());
    int clipped = clipping.restore(record, values);
    return new Despiked(
        values, score, spikes, SpikeShape.BOLOMETER, model, source, Robust.median(sigmas), clipped);
  }

  /** The peak of a transient that is over within a sample is a guess; its largest sample is not. */
  private static Spike withSampledHeight(Spike spike, Transient shape) {
    if (shape.duration() > 1.5) {
      return spike;
    }
    double largest = Arrays.stream(shape.samples(spike.onset(), 3)).max().orElseThrow();
    return spike.withAmplitude(spike.amplitude() * largest);
  }

  /** Subtracting a spike and taking that back leaves rounding errors. */
  private static void restoreOutside(
      List<Spike> spikes, double[] record, double[] values, BitSet touched) {
    spikes.forEach(spike -> touched.clear(spike.first(), spike.last() + 1));
    touched.stream().filter(i -> !Double.isNaN(values[i])).forEach(i -> values[i] = record[i]);
  }
}
