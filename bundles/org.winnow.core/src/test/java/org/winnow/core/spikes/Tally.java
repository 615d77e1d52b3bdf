package org.winnow.core.spikes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.winnow.core.Monitor;
import org.winnow.core.stats.Robust;

/** How a despiker did on many scenes. */
final class Tally {
  private static final double NEAR = 3;

  final List<Double> residues = new ArrayList<>();
  int found;
  int invented;
  long samples;

  /** Scenes whose output differed outside the reported spans, or changed in a second pass. */
  int touched;

  int unsettled;

  static Tally of(int scenes, DespikeOptions options, IntFunction<Scene> scene) {
    Tally tally = new Tally();
    IntStream.range(0, scenes).forEach(seed -> tally.add(scene.apply(seed), options));
    return tally;
  }

  void add(Scene scene, DespikeOptions options) {
    Despiked result = scene.despike(options);
    List<Spike> unmatched = new ArrayList<>(result.spikes());
    for (Scene.Hit hit : scene.hits) {
      Optional<Spike> match =
          unmatched.stream()
              .filter(
                  spike ->
                      Math.abs(spike.onset() - hit.onset())
                          <= NEAR + 0.03 * (hit.last() - hit.first()))
              .min(Comparator.comparingDouble(spike -> Math.abs(spike.onset() - hit.onset())));
      match.ifPresent(unmatched::remove);
      found += match.isPresent() ? 1 : 0;
      residues.add(scene.residue(result, hit));
    }
    invented += unmatched.size();
    samples += scene.clean.length;
    double[] expected = scene.record();
    result
        .spikes()
        .forEach(
            spike ->
                System.arraycopy(
                    result.values(),
                    spike.first(),
                    expected,
                    spike.first(),
                    spike.last() - spike.first() + 1));
    touched += Arrays.equals(expected, result.values()) ? 0 : 1;
    if (!result.spikes().isEmpty()) {
      unsettled +=
          Arrays.equals(
                  Despiker.despike(result.values(), options, Monitor.NONE).values(),
                  result.values())
              ? 0
              : 1;
    }
  }

  double shareFound() {
    return (double) found / residues.size();
  }

  double residue(double quantile) {
    return Robust.quantile(residues.stream().mapToDouble(value -> value).toArray(), quantile);
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "found %d/%d, false %d in %d, residue median %.2f 95%% %.2f, touched %d, unsettled %d",
        found,
        residues.size(),
        invented,
        samples,
        residue(0.5),
        residue(0.95),
        touched,
        unsettled);
  }
}
