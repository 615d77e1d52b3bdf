package org.winnow.core.events.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.winnow.core.events.GaussianKernel;
import org.winnow.core.events.Grid;
import org.winnow.core.events.model.Calibration.Shape;
import org.winnow.core.events.model.Calibration.Shapes;
import org.winnow.core.stats.Robust;

/**
 * Splits one period's background into hotspot and harp emission, and smooths their shapes. The
 * events go by twice: for their positions, and once the hotspot is known, for their TOF.
 */
final class BackgroundShapes {
  private static final double HOTSPOT_SIGMAS = 6;
  private static final double LEVEL_WIDTH = 4;
  private static final double PIXEL_SMOOTHING = 1.5;
  private static final double NARROWEST = 0.35;
  private static final double WIDEST_FRACTION = 0.1;

  private final Grid pixels;
  private final double[] map;
  private final double[] underHotspot;
  private final boolean[] hot;
  private final double[] inHotspot;
  private final double[] elsewhere;

  BackgroundShapes(Grid pixels, int channels) {
    this.pixels = pixels;
    map = new double[pixels.size()];
    underHotspot = new double[map.length];
    hot = new boolean[map.length];
    inHotspot = new double[channels];
    elsewhere = new double[channels];
  }

  void addPosition(int pixel) {
    map[pixel]++;
  }

  double events() {
    return Arrays.stream(map).sum();
  }

  /** A pixel is hot if its 3 × 3 block is significantly, and by the factor, above the median. */
  void findHotspot(double factor) {
    double[] broad = smooth(pixels, map, LEVEL_WIDTH);
    double level =
        Robust.median(
            IntStream.range(0, map.length)
                .filter(p -> map[p] > 0)
                .mapToDouble(p -> broad[p])
                .toArray());
    for (int pixel = 0; pixel < map.length; pixel++) {
      int[] block = block(pixel);
      double count = Arrays.stream(block).mapToDouble(p -> map[p]).sum();
      double usual = level * block.length;
      hot[pixel] = count > factor * usual && count > usual + HOTSPOT_SIGMAS * Math.sqrt(usual + 1);
    }
    // Harp emission goes on under the hotspot, at the level of the pixels around it.
    GaussianKernel kernel = new GaussianKernel(pixels, LEVEL_WIDTH, LEVEL_WIDTH);
    double[] around = kernel.convolve(masked(map));
    double[] ones = new double[map.length];
    Arrays.fill(ones, 1);
    double[] weight = kernel.convolve(masked(ones));
    Arrays.setAll(
        underHotspot, p -> !hot[p] ? 0 : weight[p] > 1e-6 ? around[p] / weight[p] : level);
  }

  void addFlightTime(int pixel, int channel) {
    (hot[pixel] ? inHotspot : elsewhere)[channel]++;
  }

  /**
   * @param width of the TOF kernel, in channels; NaN to choose it
   */
  Shapes shapes(double width) {
    double hidden = Math.min(Arrays.stream(underHotspot).sum(), Arrays.stream(inHotspot).sum());
    double[] harpTof = Calibration.normalised(smoothSpectrum(elsewhere, width));
    double[] hotTof = smoothSpectrum(inHotspot, width);
    Arrays.setAll(hotTof, c -> Math.max(0, hotTof[c] - hidden * harpTof[c]));
    double[] harpMap = new double[map.length];
    double[] hotMap = new double[map.length];
    Arrays.setAll(harpMap, p -> hot[p] ? underHotspot[p] : map[p]);
    Arrays.setAll(hotMap, p -> Math.max(0, map[p] - harpMap[p]));
    return new Shapes(
        (Arrays.stream(inHotspot).sum() - hidden) / events(),
        new Shape(Calibration.normalised(hotTof), Calibration.normalised(hotMap)),
        new Shape(harpTof, Calibration.normalised(smooth(pixels, harpMap, PIXEL_SMOOTHING))),
        events());
  }

  private double[] masked(double[] values) {
    return IntStream.range(0, map.length).mapToDouble(p -> hot[p] ? 0 : values[p]).toArray();
  }

  private int[] block(int pixel) {
    int columns = pixels.columns();
    IntStream.Builder block = IntStream.builder();
    for (int row = pixel / columns - 1; row <= pixel / columns + 1; row++) {
      for (int column = pixel % columns - 1; column <= pixel % columns + 1; column++) {
        if (row >= 0 && row < pixels.rows() && column >= 0 && column < columns) {
          block.add(row * columns + column);
        }
      }
    }
    return block.build().toArray();
  }

  private static double[] smooth(Grid grid, double[] counts, double width) {
    return new GaussianKernel(grid, width, width).spread(counts, new double[counts.length]);
  }

  /** The width, if not given, is the one of least cross-validated squared error. */
  private static double[] smoothSpectrum(double[] counts, double width) {
    Grid line = Grid.ofSize(counts.length, 1);
    if (!Double.isNaN(width)) {
      return smooth(line, counts, width);
    }
    double[] best = counts.clone();
    double leastRisk = Double.POSITIVE_INFINITY;
    for (double w = NARROWEST; w < WIDEST_FRACTION * counts.length; w *= 1.25) {
      double[] smoothed = smooth(line, counts, w);
      double ownShare = 1 / kernelSum(w);
      double risk = 0;
      for (int c = 0; c < counts.length; c++) {
        risk += smoothed[c] * smoothed[c] - 2 * counts[c] * (smoothed[c] - ownShare);
      }
      if (risk < leastRisk) {
        leastRisk = risk;
        best = smoothed;
      }
    }
    return best;
  }

  private static double kernelSum(double width) {
    int reach = (int) (5 * width);
    return IntStream.rangeClosed(-reach, reach)
        .mapToDouble(i -> Math.exp(-(i / width) * (i / width)))
        .sum();
  }
}
