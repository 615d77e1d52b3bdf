package org.winnow.core.peaks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.winnow.core.peaks.FitOptions.Widths;

/**
 * One explanation of a window.
 *
 * @param background for each stretch the cube root of the ions per bin, then the coefficients of
 *     the Legendre polynomials in its logarithm; no numbers if there is no background
 * @param widths never AUTO
 */
record Model(List<Line> lines, double[][] background, Widths widths) {
  Model {
    lines = lines.stream().sorted(Comparator.comparingDouble(Line::position)).toList();
  }

  /** The polynomials' degree; -1 without background. */
  int degree() {
    return background[0].length - 1;
  }

  Model withLines(List<Line> changed) {
    return new Model(changed, background, widths);
  }

  Model plus(Line line) {
    List<Line> more = new ArrayList<>(lines);
    more.add(line);
    return withLines(more);
  }

  Model minus(Line line) {
    List<Line> fewer = new ArrayList<>(lines);
    fewer.remove(line);
    return withLines(fewer);
  }

  Model withDegree(int degree) {
    double[][] changed = new double[background.length][];
    Arrays.setAll(changed, stretch -> Arrays.copyOf(background[stretch], degree + 1));
    return new Model(lines, changed, widths);
  }

  Model withWidths(Widths changed) {
    return new Model(lines, background, changed);
  }

  /** A stretch's background in ions per bin, at a place from -1 to 1. */
  double backgroundAt(int stretch, double scaled) {
    double[] terms = background[stretch];
    double exponent = 0;
    for (int order = 1; order < terms.length; order++) {
      exponent += terms[order] * legendre(order, scaled);
    }
    return terms.length == 0 ? 0 : terms[0] * terms[0] * terms[0] * Math.exp(exponent);
  }

  static double legendre(int order, double x) {
    return order == 1 ? x : order == 2 ? 1.5 * x * x - 0.5 : (2.5 * x * x - 1.5) * x;
  }
}
