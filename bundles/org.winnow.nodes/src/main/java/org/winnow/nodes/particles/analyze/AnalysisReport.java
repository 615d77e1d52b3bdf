package org.winnow.nodes.particles.analyze;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.winnow.core.particles.LightResult;
import org.winnow.nodes.api.Run;
import org.winnow.nodes.particles.common.FileTroubles;

/**
 * Counts what went wrong across all particles, so that the user reads each kind of trouble once.
 */
final class AnalysisReport {
  /** Stray flashes put some particles anywhere. */
  private static final double TOLERATED_SHARE = 0.1;

  private final FileTroubles troubles = new FileTroubles();
  private final Map<String, Long> marks = new TreeMap<>();
  private long particles;
  private long unread;
  private long unusable;
  private long dueInBaseline;
  private long lackingConstants;

  long particles() {
    return particles;
  }

  void count(Analysed result) {
    particles++;
    dueInBaseline += result.dueInBaseline() ? 1 : 0;
    unread += result.hasReadNothing() ? 1 : 0;
    unusable += result.light().unusable() + result.mass().unusable();
    lackingConstants += result.particle().lacksConstants() ? 1 : 0;
    if (!result.trouble().isEmpty()) {
      troubles.add(result.particle().file().name(), result.trouble());
    }
    mark("trace", result.light().status());
    mark("sticks", result.mass().status());
  }

  /** Warns; or fails if no file could be read at all. */
  void tell(Run run, long rowsLeftOut) {
    if (particles > 0 && unread == particles) {
      throw troubles.asFailure();
    }
    troubles.warn(run, "Not analysed", "the status columns");
    if (!marks.isEmpty()) {
      run.warn(
          "Particles are marked in the status columns: %s.",
          marks.entrySet().stream()
              .map(mark -> mark.getValue() + " (" + mark.getKey() + ")")
              .collect(Collectors.joining(", ")));
    }
    if (dueInBaseline > TOLERATED_SHARE * particles) {
      run.warn(
          "%d of %d particles are not due between the sticks' two baselines, so their ions may be taken for noise. Lower %s.",
          dueInBaseline, particles, AnalyzeSettings.BASELINE_BINS.mention());
    }
    List<String> missing = new ArrayList<>();
    if (unusable + rowsLeftOut > 0) {
      missing.add(
          "Left out "
              + (unusable + rowsLeftOut)
              + " missing or infinite values of the traces and sticks.");
    }
    if (lackingConstants > 0) {
      missing.add(
          "A constant is missing or impossible for "
              + lackingConstants
              + " of the particles; what follows from it is missing.");
    }
    if (!missing.isEmpty()) {
      run.warn("%s", String.join(" ", missing));
    }
  }

  private void mark(String half, String status) {
    if (!status.equals(LightResult.OK) && !status.equals(Analysed.SKIPPED)) {
      marks.merge(half + ": " + status, 1L, Long::sum);
    }
  }
}
