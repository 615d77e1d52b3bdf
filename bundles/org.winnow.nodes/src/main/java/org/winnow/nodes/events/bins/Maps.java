package org.winnow.nodes.events.bins;

import org.winnow.core.events.Grid;
import org.winnow.nodes.plot.Panel;

/** Draws values on a two-dimensional grid, with its first axis across the page. */
public final class Maps {
  private Maps() {}

  public static Panel linear(Panel panel, String name, Grid grid, double[] values) {
    return panel.heatMap(
        name, grid.first().centres(), grid.second().centres(), transposed(grid, values));
  }

  public static Panel logarithmic(Panel panel, String name, Grid grid, double[] values) {
    return panel.logHeatMap(
        name, grid.first().centres(), grid.second().centres(), transposed(grid, values));
  }

  private static double[][] transposed(Grid grid, double[] values) {
    double[][] image = new double[grid.columns()][grid.rows()];
    for (int bin = 0; bin < values.length; bin++) {
      image[bin % grid.columns()][bin / grid.columns()] = values[bin];
    }
    return image;
  }
}
