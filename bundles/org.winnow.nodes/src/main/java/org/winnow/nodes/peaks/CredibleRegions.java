package org.winnow.nodes.peaks;

import java.util.Arrays;
import org.winnow.core.stats.Robust;
import org.winnow.nodes.plot.Ink;
import org.winnow.nodes.plot.Panel;

/** The smallest regions of a plane that hold given shares of some draws, by a kernel density. */
final class CredibleRegions {
  private static final int GRID = 48;
  private static final int[] PERCENTS = {50, 68, 90, 95};
  private static final Ink[] INKS = {Ink.NOISE, Ink.BACKGROUND, Ink.RESULT, Ink.SECONDARY};

  /** The kernel's standard deviation, in steps of the grid. */
  private static final double BANDWIDTH = 3;

  private static final int KERNEL_REACH = 10;

  private final double[] xs;
  private final double[] ys;
  private final double[][] density = new double[GRID][GRID];
  private final double[] densityAtDraws;

  CredibleRegions(double[] x, double[] y) {
    xs = grid(x);
    ys = grid(y);
    for (int i = 0; i < x.length; i++) {
      spread(place(xs, x[i]), place(ys, y[i]));
    }
    densityAtDraws = new double[x.length];
    Arrays.setAll(densityAtDraws, i -> at(place(xs, x[i]), place(ys, y[i])));
  }

  Panel drawOn(Panel panel) {
    Panel drawn = panel;
    for (int i = 0; i < PERCENTS.length; i++) {
      drawn =
          drawn.contours(PERCENTS[i] + "%", INKS[i], xs, ys, density, level(PERCENTS[i] / 100.0));
    }
    return drawn;
  }

  /** The density above which a share of the draws lies. */
  double level(double share) {
    return Robust.quantile(densityAtDraws, 1 - share);
  }

  private static double[] grid(double[] values) {
    double low = Robust.quantile(values, 0.005);
    double span = Robust.quantile(values, 0.995) - low;
    double[] grid = new double[GRID];
    Arrays.setAll(grid, i -> low + span * (1.4 * i / (GRID - 1) - 0.2));
    return grid;
  }

  private static double place(double[] grid, double value) {
    return (value - grid[0]) / (grid[GRID - 1] - grid[0]) * (GRID - 1);
  }

  private void spread(double column, double row) {
    double[] across = new double[GRID];
    int from = (int) Math.max(0, Math.min(GRID, column - KERNEL_REACH));
    int to = (int) Math.min(GRID - 1, column + KERNEL_REACH + 1);
    for (int c = from; c <= to; c++) {
      across[c] = kernel(c - column);
    }
    for (int r = (int) Math.max(0, row - KERNEL_REACH); r < GRID && r <= row + KERNEL_REACH; r++) {
      double weight = kernel(r - row);
      for (int c = from; c <= to; c++) {
        density[r][c] += weight * across[c];
      }
    }
  }

  private static double kernel(double steps) {
    return Math.exp(-steps * steps / (2 * BANDWIDTH * BANDWIDTH));
  }

  private double at(double column, double row) {
    if (!(column >= 0 && column < GRID - 1 && row >= 0 && row < GRID - 1)) {
      return 0;
    }
    int c = (int) column;
    int r = (int) row;
    double below = density[r][c] + (column - c) * (density[r][c + 1] - density[r][c]);
    double above = density[r + 1][c] + (column - c) * (density[r + 1][c + 1] - density[r + 1][c]);
    return below + (row - r) * (above - below);
  }
}
