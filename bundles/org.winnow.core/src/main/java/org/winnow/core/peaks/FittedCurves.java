package org.winnow.core.peaks;

import java.util.Arrays;
import java.util.List;
import org.winnow.core.Monitor;
import org.winnow.core.Parallel;
import org.winnow.core.peaks.Window.Stretch;

/** A spectrum's expected counts, bin by bin. Between windows, the background is a running mean. */
final class FittedCurves {
  /** The running mean reaches so many FWHM either way. */
  private static final double SMOOTHING = 8;

  /** Bounds the memory of one pass. Dead time looks back, so passes overlap. */
  private static final int BLOCK = 1 << 14;

  private static final int MAX_OVERLAP = 1 << 16;

  final double[] fitted;
  final double[] background;

  FittedCurves(
      Counts counts, List<Fit> fits, Response response, boolean hasBackground, Monitor monitor) {
    int bins = counts.size();
    double[] edges = new double[bins + 1];
    Arrays.setAll(edges, edge -> edge - 0.5);
    fitted = new double[bins];
    background = new double[bins];
    Arrays.fill(background, hasBackground ? Double.NaN : 0);
    for (Fit fit : fits) {
      fit.model().lines().forEach(line -> response.shape().add(edges, line, fitted));
      for (int s = 0; s < fit.window().stretches.size(); s++) {
        Stretch stretch = fit.window().stretches.get(s);
        for (int bin = stretch.from(); bin < stretch.to(); bin++) {
          background[bin] = fit.model().backgroundAt(s, stretch.scaled(bin));
        }
      }
    }
    fillBetweenWindows(counts, response.widths());
    Arrays.setAll(fitted, bin -> fitted[bin] + background[bin]);
    if (counts.deadTime().isPresent()) {
      applyDeadTime(counts, monitor);
    }
  }

  private void fillBetweenWindows(Counts counts, WidthLaw law) {
    double[] unexplained = new double[fitted.length + 1];
    for (int bin = 0; bin < fitted.length; bin++) {
      double exposure = counts.exposure(bin, bin + 1);
      // Inside a window the fitted background stands in, or a line's noise would swamp the mean.
      double own =
          Double.isNaN(background[bin])
              ? counts.sum(bin, bin + 1) - fitted[bin] * exposure
              : background[bin] * exposure;
      unexplained[bin + 1] = unexplained[bin] + own;
    }
    for (int bin = 0; bin < fitted.length; bin++) {
      if (Double.isNaN(background[bin])) {
        int reach = (int) Math.min(fitted.length, Math.ceil(SMOOTHING * law.at(bin)));
        int from = counts.clamp(bin - reach);
        int to = counts.clamp(bin + reach + 1);
        double rate = (unexplained[to] - unexplained[from]) / counts.exposure(from, to);
        background[bin] = rate > 0 && Double.isFinite(rate) ? rate : 0;
      }
    }
  }

  private void applyDeadTime(Counts counts, Monitor monitor) {
    double[] ions = fitted.clone();
    int blocks = (ions.length + BLOCK - 1) / BLOCK;
    Parallel.forEach(monitor, blocks, block -> applyDeadTime(counts, ions, block * BLOCK));
  }

  private void applyDeadTime(Counts counts, double[] ions, int start) {
    int overlap = (int) Math.min(MAX_OVERLAP, counts.deadTime().bins() + 2);
    int from = counts.clamp(start - overlap);
    int to = counts.clamp(start + BLOCK);
    Window block = new Window(counts, List.of(new Stretch(from, to)), 1);
    double[] recorded = Likelihood.of(block).recorded(Arrays.copyOfRange(ions, from, to));
    for (int bin = start; bin < to; bin++) {
      fitted[bin] = recorded[bin - from];
      background[bin] *= ions[bin] > 0 ? fitted[bin] / ions[bin] : 0;
    }
  }
}
