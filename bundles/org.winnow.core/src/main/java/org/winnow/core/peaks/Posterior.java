package org.winnow.core.peaks;

import java.util.Arrays;
import java.util.List;
import org.winnow.core.peaks.Parameters.Kind;
import org.winnow.core.peaks.Parameters.Slots;
import org.winnow.core.peaks.Window.Stretch;
import org.winnow.core.stats.Sums;

/** The forward model of a window, and its posterior density. One instance serves one thread. */
final class Posterior {
  static final double LEAST_FWHM = 0.25;

  /** A line is at most this many times as wide as the width law says. */
  static final double MAX_BROADENING = 10;

  final Window window;
  final LineShape shape;
  final Parameters parameters;
  final Prior prior;
  final Likelihood likelihood;
  private final int terms;

  /** Each stretch's first cell and the one after its last. */
  private final int[][] cellRanges;

  /** By order, from 1, and cell. */
  private final double[][] polynomials;

  private final double[] ions;

  Posterior(Window window, Response response, Model model) {
    this.window = window;
    shape = response.shape();
    parameters = new Parameters(model, response.widths());
    prior = new Prior(parameters, response.widths());
    likelihood = Likelihood.of(window);
    terms = model.degree() + 1;
    ions = new double[window.cells()];
    cellRanges = new int[window.stretches.size()][];
    polynomials = new double[Math.max(0, terms - 1)][window.cells()];
    for (int s = 0; s < cellRanges.length; s++) {
      Stretch stretch = window.stretches.get(s);
      cellRanges[s] = new int[] {window.cellFrom(stretch.from()), window.cellFrom(stretch.to())};
      for (int order = 1; order < terms; order++) {
        for (int cell = cellRanges[s][0]; cell < cellRanges[s][1]; cell++) {
          polynomials[order - 1][cell] = Model.legendre(order, stretch.scaled(window.centre(cell)));
        }
      }
    }
  }

  /** Up to a constant; negative infinity outside the support. */
  double log(double[] vector) {
    for (int i = 0; i < vector.length; i++) {
      Kind kind = parameters.kinds[i];
      if (((kind == Kind.AREA || kind == Kind.LEVEL) && !(vector[i] > 0))
          || (kind == Kind.POSITION && !window.holds(vector[i]))) {
        return Double.NEGATIVE_INFINITY;
      }
    }
    if (!fill(vector)) {
      return Double.NEGATIVE_INFINITY;
    }
    double value = likelihood.log(ions) + prior.log(vector);
    return Double.isNaN(value) ? Double.NEGATIVE_INFINITY : value;
  }

  /** The ions that reach each cell, in a new array. */
  double[] ions(double[] vector) {
    fill(vector);
    return ions.clone();
  }

  /** The derivatives of {@link #ions}, by entry and cell. */
  double[][] slopes(double[] vector) {
    double[][] slopes = new double[vector.length][window.cells()];
    double[] background = new double[window.cells()];
    addBackground(vector, background);
    for (int s = 0; s < cellRanges.length && terms > 0; s++) {
      for (int cell = cellRanges[s][0]; cell < cellRanges[s][1]; cell++) {
        slopes[s * terms][cell] = 3 * background[cell] / vector[s * terms];
        for (int order = 1; order < terms; order++) {
          slopes[s * terms + order][cell] = background[cell] * polynomials[order - 1][cell];
        }
      }
    }
    double[] discarded = background;
    List<Line> lines = parameters.lines(vector);
    for (int i = 0; i < lines.size(); i++) {
      Slots slot = parameters.slots[i];
      double[] byWidth = slot.width() < 0 ? discarded : slopes[slot.width()];
      double[][] into = {slopes[slot.area()], slopes[slot.position()], byWidth};
      shape.addSlopes(window.edges, lines.get(i), slot.factor(), into);
    }
    return slopes;
  }

  /** The expected information in a matrix of slopes: Fisher's, for Poisson counts. */
  double[][] information(double[][] slopes, double[] expectedIons) {
    double[][] information = new double[slopes.length][slopes.length];
    double[] weighted = new double[window.cells()];
    for (int a = 0; a < slopes.length; a++) {
      int from = weighted.length;
      int to = 0;
      Arrays.fill(weighted, 0);
      for (int cell = 0; cell < weighted.length; cell++) {
        if (slopes[a][cell] != 0) {
          weighted[cell] = slopes[a][cell] * window.live[cell] / expectedIons[cell];
          from = Math.min(from, cell);
          to = cell + 1;
        }
      }
      for (int b = 0; b <= a; b++) {
        information[a][b] = Sums.dot(weighted, slopes[b], from, to);
        information[b][a] = information[a][b];
      }
    }
    return information;
  }

  /** Returns whether every width is allowed. */
  private boolean fill(double[] vector) {
    System.arraycopy(window.spill, 0, ions, 0, ions.length);
    addBackground(vector, ions);
    boolean allowed = true;
    for (Slots slot : parameters.slots) {
      double fwhm = slot.fwhm(vector);
      allowed &= fwhm >= LEAST_FWHM && fwhm <= MAX_BROADENING * slot.usualFwhm();
      shape.add(window.edges, slot.position(vector), fwhm, slot.area(vector), ions);
    }
    return allowed;
  }

  private void addBackground(double[] vector, double[] cells) {
    for (int s = 0; s < cellRanges.length && terms > 0; s++) {
      double root = vector[s * terms];
      double level = root * root * root;
      if (terms == 1) {
        for (int cell = cellRanges[s][0]; cell < cellRanges[s][1]; cell++) {
          cells[cell] += level * window.sizes[cell];
        }
        continue;
      }
      for (int cell = cellRanges[s][0]; cell < cellRanges[s][1]; cell++) {
        double exponent = 0;
        for (int order = 1; order < terms; order++) {
          exponent += vector[s * terms + order] * polynomials[order - 1][cell];
        }
        cells[cell] += level * window.sizes[cell] * Math.exp(exponent);
      }
    }
  }
}
