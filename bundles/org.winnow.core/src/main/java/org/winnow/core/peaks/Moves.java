package org.winnow.core.peaks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.winnow.core.peaks.FitOptions.Widths;
import org.winnow.core.peaks.Window.Stretch;
import org.winnow.core.stats.Robust;

/** Proposes the models that a search starts from and steps to. */
final class Moves {
  private static final int PLACES_TRIED = 2;
  private static final double LEAST_AREA = 0.5;

  /** A line is split only where the residuals near it reach so many sigmas. */
  private static final double SPLIT_SIGMAS = 1;

  /** A line is halved only where its chi-square exceeds its cells by this much. */
  private static final double LEAST_MISFIT = 8;

  private record Bump(Line line, double sigmas) {}

  private Moves() {}

  /** A low, flat background, under lines whose areas are guessed from the counts. */
  static Model first(Window window, List<Line> lines, int degree, Widths widths) {
    double[][] background = new double[window.stretches.size()][degree + 1];
    double lowest = 0;
    for (int s = 0; s < background.length && degree >= 0; s++) {
      lowest = floor(window, window.stretches.get(s));
      background[s][0] = Math.cbrt(lowest);
    }
    List<Line> guessed = new ArrayList<>();
    for (Line line : lines) {
      double area = 0;
      for (int cell = 0; cell < window.cells(); cell++) {
        double distance = Math.abs(window.centre(cell) - line.position());
        if (distance <= 0.6 * Math.max(1, line.fwhm()) && window.live[cell] > 0) {
          area += window.counts[cell] / window.live[cell] - lowest * window.sizes[cell];
        }
      }
      guessed.add(new Line(line.position(), Math.max(1, area), line.fwhm(), line.known()));
    }
    return new Model(guessed, background, widths);
  }

  /** Models with one more line: where the residuals are highest, or split off a line near there. */
  static List<Model> additions(Fit fit, WidthLaw law) {
    Model model = fit.model();
    List<Bump> bumps = bumps(fit, law);
    List<Model> models = new ArrayList<>();
    bumps.stream().limit(PLACES_TRIED).forEach(bump -> models.add(model.plus(bump.line())));
    if (!bumps.isEmpty() && bumps.get(0).sigmas() > SPLIT_SIGMAS) {
      double place = bumps.get(0).line().position();
      model.lines().stream()
          .filter(line -> line.isFree() && Math.abs(line.position() - place) < 2 * line.fwhm())
          .max(Comparator.comparingDouble(Line::area))
          .ifPresent(line -> models.add(split(model, line, place > line.position() ? 1 : -1)));
    }
    worstFitted(fit).ifPresent(line -> models.add(halved(model, line)));
    return models;
  }

  /** One broad line over a pair leaves residuals that no bump of its own width matches. */
  private static Optional<Line> worstFitted(Fit fit) {
    Window window = fit.window();
    double[] ions = fit.ions();
    Line worst = null;
    double highest = LEAST_MISFIT;
    for (Line line : fit.model().lines()) {
      double misfit = 0;
      for (int cell = 0; cell < ions.length; cell++) {
        if (Math.abs(window.centre(cell) - line.position()) <= line.fwhm()) {
          double expected = ions[cell] * window.live[cell];
          misfit += Math.pow(window.counts[cell] - expected, 2) / (expected + 1) - 1;
        }
      }
      if (line.isFree() && misfit > highest) {
        worst = line;
        highest = misfit;
      }
    }
    return Optional.ofNullable(worst);
  }

  private static Model halved(Model model, Line line) {
    List<Line> lines = new ArrayList<>();
    for (Line other : model.lines()) {
      double narrower = Math.max(2 * Posterior.LEAST_FWHM, 0.6 * other.fwhm());
      if (other.equals(line)) {
        lines.add(new Line(line.position() - 0.33 * line.fwhm(), line.area() / 2, narrower));
        lines.add(new Line(line.position() + 0.33 * line.fwhm(), line.area() / 2, narrower));
      } else {
        double fwhm = model.widths() == Widths.SHARED ? narrower : other.fwhm();
        lines.add(new Line(other.position(), other.area(), fwhm, other.known()));
      }
    }
    return model.withLines(lines);
  }

  private static Model split(Model model, Line line, int side) {
    double step = side * line.fwhm();
    double fwhm = Math.max(2 * Posterior.LEAST_FWHM, 0.8 * line.fwhm());
    return model
        .minus(line)
        .plus(new Line(line.position() - 0.15 * step, 0.7 * line.area(), fwhm))
        .plus(new Line(line.position() + 0.35 * step, 0.3 * line.area(), fwhm));
  }

  /** The local maxima of the residuals under a matched filter, highest first. */
  private static List<Bump> bumps(Fit fit, WidthLaw law) {
    Window window = fit.window();
    double[] ions = fit.ions();
    List<Bump> scan = new ArrayList<>();
    for (int cell = 0; cell < window.cells(); cell++) {
      if (window.holds(window.centre(cell))) {
        scan.add(bump(window, ions, cell, widthAt(fit.model(), law, window.centre(cell))));
      }
    }
    List<Bump> maxima = new ArrayList<>();
    for (int i = 0; i < scan.size(); i++) {
      double sigmas = scan.get(i).sigmas();
      if (sigmas > 0
          && (i == 0 || sigmas >= scan.get(i - 1).sigmas())
          && (i == scan.size() - 1 || sigmas > scan.get(i + 1).sigmas())) {
        maxima.add(scan.get(i));
      }
    }
    maxima.sort(Comparator.comparingDouble(bump -> -bump.sigmas()));
    return maxima;
  }

  private static Bump bump(Window window, double[] ions, int centre, double fwhm) {
    double position = window.centre(centre);
    int reach = (int) Math.ceil(fwhm / window.binsPerCell);
    double excess = 0;
    double norm = 0;
    for (int i = Math.max(0, centre - reach); i <= centre + reach && i < ions.length; i++) {
      // A biweight of unit area stands in for the line's shape.
      double halfBase = 0.92 * Math.max(1.2, fwhm);
      double u = (window.centre(i) - position) / halfBase;
      double inside = Math.max(0, 1 - u * u);
      double template = 15.0 / 16 * inside * inside * window.sizes[i] / halfBase;
      double expected = ions[i] * window.live[i];
      double weight = template * window.live[i] / (expected + 0.25 * window.counts[i] + 0.01);
      excess += weight * (window.counts[i] - expected);
      norm += weight * template * window.live[i];
    }
    return norm > 0
        ? new Bump(
            new Line(position, Math.max(LEAST_AREA, excess / norm), fwhm), excess / Math.sqrt(norm))
        : new Bump(new Line(position, LEAST_AREA, fwhm), 0);
  }

  private static double widthAt(Model model, WidthLaw law, double position) {
    if (model.widths() != Widths.SHARED || model.lines().isEmpty()) {
      return law.at(position);
    }
    Line other = model.lines().get(0);
    return law.at(position) * other.fwhm() / law.at(other.position());
  }

  /** A guess at the ions per bin between the lines. */
  private static double floor(Window window, Stretch stretch) {
    int from = window.cellFrom(stretch.from());
    double[] rates = new double[window.cellFrom(stretch.to()) - from];
    Arrays.setAll(
        rates, i -> window.counts[from + i] / (window.live[from + i] * window.sizes[from + i]));
    double median = Robust.quantile(Arrays.stream(rates).filter(Double::isFinite).toArray(), 0.35);
    return median > 0 ? median : 0.2 / window.binsPerCell;
  }
}
