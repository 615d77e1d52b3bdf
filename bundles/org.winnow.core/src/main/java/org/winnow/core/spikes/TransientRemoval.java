package org.winnow.core.spikes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.winnow.core.Monitor;
import org.winnow.core.stats.Robust;

/** Learns the bolometer's transient where it is not given, and subtracts every one found. */
final class TransientRemoval {
  private final double[] record;
  private final Clipping clipping;
  private final DespikeOptions options;

  TransientRemoval(double[] record, Clipping clipping, DespikeOptions options) {
    this.record = record;
    this.clipping = clipping;
    this.options = options;
  }

  Despiked run(Monitor monitor) {
    if (options.model().isComplete()) {
      return subtract(options.model(), Despiked.Source.GIVEN, monitor);
    }
    TransientLearner.Lesson lesson = learnAround(0, monitor);
    Despiked result = subtract(lesson.model(), lesson.source(), monitor.part(0, 0.9));
    // A spike far stronger than those that taught the shape would show the shape's error.
    Optional<Spike> stronger =
        result.spikes().stream()
            .filter(
                spike ->
                    spike.first() >= Stretch.MAX_LENGTH
                        && spike.significance() > 2 * lesson.evidence())
            .filter(spike -> spike.significance() > TransientLearner.MIN_EVIDENCE)
            .max(Comparator.comparingDouble(Spike::significance));
    if (stronger.isEmpty()) {
      return result;
    }
    TransientLearner.Lesson better = learnAround(stronger.get().first(), monitor);
    return better.evidence() > lesson.evidence()
        ? subtract(better.model(), better.source(), monitor.part(0.9, 1))
        : result;
  }

  private TransientLearner.Lesson learnAround(int centre, Monitor monitor) {
    Stretch stretch = Stretch.around(centre, record.length);
    return new TransientLearner(
            clipping.hidden(record, stretch.from(), stretch.to()), options, monitor)
        .learn();
  }

  private Despiked subtract(TransientModel model, Despiked.Source source, Monitor monitor) {
    double[] values = clipping.hidden(record, 0, record.length);
    double[] score = new double[record.length];
    Transient shape = new Transient(model);
    TransientSearch search =
        options.method() == DespikeOptions.Method.PUBLISHED
            ? new PublishedSearch(values, score, shape, options)
            : new MatchedSearch(values, score, shape, options);
    List<Stretch> stretches = Stretch.covering(values);
    double[] sigmas = new double[stretches.size()];
    for (int i = 0; i < sigmas.length; i++) {
      sigmas[i] = search.search(stretches.get(i).from(), stretches.get(i).to(), monitor).sigma();
      monitor.progress((i + 1.0) / sigmas.length);
    }
    List<Spike> spikes = new ArrayList<>();
    BitSet touched = search.touched();
    for (Spike found : search.spikes()) {
      Spike spike = clipping.bridge(values, withSampledHeight(found, shape));
      spikes.add(spike);
      score[spike.first()] = spike.significance();
      touched.clear(spike.first(), spike.last() + 1);
    }
    // Subtracting a spike and taking that back leaves rounding errors.
    touched.stream().filter(i -> !Double.isNaN(values[i])).forEach(i -> values[i] = record[i]);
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
}
