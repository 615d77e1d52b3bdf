package org.winnow.core.peaks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.winnow.core.Monitor;
import org.winnow.core.peaks.Parameters.Kind;
import org.winnow.core.peaks.Parameters.Slots;
import org.winnow.core.peaks.Search.Choice;
import org.winnow.core.peaks.sampling.Hump;
import org.winnow.core.peaks.sampling.Mixing;
import org.winnow.core.peaks.sampling.Sampler;
import org.winnow.core.peaks.sampling.Trace;

/** Samples the posterior of a window's chosen model, and summarises each line. */
final class WindowSampler {
  /** A line that strays more FWHM than this from its mode would be another line. */
  private static final double LEASH = 2;

  /** Modes with less than this share of the best one's evidence are left out. */
  private static final double LEAST_MODE_WEIGHT = 1e-3;

  private static final double GOLDEN_SHARE = 0.618034;

  private final Choice choice;
  private final Response response;
  private final FitOptions.Sampling options;
  private final Fit fit;
  private final Parameters parameters;

  WindowSampler(Choice choice, Response response, FitOptions.Sampling options) {
    this.choice = choice;
    this.response = response;
    this.options = options;
    // Laid out anew, so that the entries are in order of position.
    fit = Fit.of(choice.fit().window(), response, choice.fit().model());
    parameters = fit.posterior().parameters;
  }

  WindowFit sample(long seed, int keptDraws, Monitor monitor) {
    int target = Math.max(options.effectiveSize(), options.keptDraws());
    Trace trace = options.sampler().sample(this::logDensity, modes(), target, seed, monitor);
    List<Peak> peaks = new ArrayList<>();
    List<Line> lines = parameters.lines(fit.vector());
    for (int i = 0; i < lines.size(); i++) {
      peaks.add(peak(lines.get(i), parameters.slots[i], trace, keptDraws));
    }
    peaks.sort(Comparator.comparingDouble(peak -> peak.position().median()));
    return WindowFit.of(choice, peaks, Sampler.converged(trace.worst(), options.effectiveSize()));
  }

  /** Free lines keep their order, which is what names them. */
  private double logDensity(double[] vector) {
    double previous = Double.NEGATIVE_INFINITY;
    double previousMode = Double.NEGATIVE_INFINITY;
    for (Slots slot : parameters.slots) {
      int entry = slot.position();
      if (parameters.kinds[entry] == Kind.POSITION) {
        double mode = fit.vector()[entry];
        if ((vector[entry] < previous && mode > previousMode)
            || Math.abs(vector[entry] - mode) > LEASH * Math.max(1, slot.usualFwhm())) {
          return Double.NEGATIVE_INFINITY;
        }
        previous = vector[entry];
        previousMode = mode;
      }
    }
    return fit.posterior().log(vector);
  }

  /** Known lines can take each other's place, each time in a mode of its own. */
  private List<Hump> modes() {
    List<Hump> modes = new ArrayList<>(List.of(fit.hump(1)));
    int offset = Arrays.asList(parameters.kinds).indexOf(Kind.OFFSET);
    if (offset < 0 || parameters.model.lines().stream().anyMatch(Line::isFree)) {
      return modes;
    }
    double resolution = Math.sqrt(fit.covariance()[offset][offset]);
    for (Fit other : KnownLines.shifted(fit.window(), response, fit.model())) {
      double weight = Math.exp(other.logEvidence() - fit.logEvidence());
      double place = other.vector()[offset];
      if (weight > LEAST_MODE_WEIGHT
          && modes.stream().allMatch(m -> Math.abs(m.centre()[offset] - place) > resolution)) {
        modes.add(other.hump(Math.max(0.05, Math.min(20, weight))));
      }
    }
    return modes;
  }

  private Peak peak(Line line, Slots slot, Trace trace, int keptDraws) {
    double[] position = trace.pooled(slot.position());
    double[] area = trace.pooled(slot.area());
    double[] fwhm = slot.width() < 0 ? new double[area.length] : trace.pooled(slot.width());
    double[] height = new double[area.length];
    double summit = response.shape().height();
    for (int i = 0; i < area.length; i++) {
      position[i] += slot.origin();
      area[i] *= slot.factor();
      fwhm[i] = slot.usualFwhm() * Math.exp(fwhm[i]);
      height[i] = summit * area[i] / fwhm[i];
    }
    Mixing mixing = trace.mixing(slot.position()).worse(trace.mixing(slot.area()));
    return new Peak(
        Interval.of(position, options.level()),
        Interval.of(area, options.level()),
        Interval.of(fwhm, options.level()),
        Interval.of(height, options.level()),
        lostShare(line),
        slot.width() < 0 ? mixing : mixing.worse(trace.mixing(slot.width())),
        line.known(),
        new Peak.Samples(
            thinned(position, keptDraws), thinned(area, keptDraws), thinned(fwhm, keptDraws)));
  }

  private double lostShare(Line line) {
    Window window = fit.window();
    if (!window.deadTime.isPresent()) {
      return 0;
    }
    double[] own = new double[window.cells()];
    response.shape().add(window.edges, line, own);
    double[] ions = fit.ions();
    double[] recorded = fit.posterior().likelihood.recorded(ions);
    double arrived = 0;
    double kept = 0;
    for (int cell = 0; cell < own.length; cell++) {
      if (window.live[cell] > 0) {
        arrived += own[cell];
        kept += own[cell] * recorded[cell] / ions[cell];
      }
    }
    return Math.max(0, 1 - kept / arrived);
  }

  /** In golden-ratio order, so that any first few are spread over all the chains. */
  private static double[] thinned(double[] draws, int count) {
    double[] kept = new double[count];
    long stride = (long) (count * GOLDEN_SHARE);
    while (count > 0 && ArithmeticUtils.gcd(stride, count) != 1) {
      stride++;
    }
    for (int i = 0; i < count; i++) {
      kept[i] = draws[(int) (i * stride % count * draws.length / count)];
    }
    return kept;
  }
}
