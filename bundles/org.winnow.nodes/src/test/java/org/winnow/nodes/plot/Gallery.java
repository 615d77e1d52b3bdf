package org.winnow.nodes.plot;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Pages that between them hold every kind of layer, and awkward data. */
final class Gallery {
  private Gallery() {}

  static Page curves(int length) {
    Random random = new Random(1);
    double[] x = even(0, 1e-6, length);
    double[] truth = map(x, t -> 1e-12 * Math.sin(2e13 * t * t));
    double[] noisy = map(truth, y -> y + 2e-13 * random.nextGaussian());
    noisy[length / 3] = 3e-12;
    Arrays.fill(noisy, length / 2, length / 2 + length / 30, Double.NaN);
    double[] few = even(1, 12, 12);
    double[] fall = map(few, v -> 1e5 * Math.exp(-v));
    return Page.of(
            Panel.of("Lines")
                .x("time (s)")
                .y("current (A)")
                .span("protected", Ink.HIGHLIGHT, 1e-7, 2e-7)
                .line("measured", Ink.DATA, x, noisy)
                .line("result", Ink.RESULT, x, truth)
                .dashed("truth", Ink.TRUTH, x, map(truth, y -> 0.8 * y))
                .verticalLine("onset", Ink.NOISE, 8e-7)
                .label("spike", x[length / 3], 3e-12),
            Panel.of("Band")
                .x("time (s)")
                .height(0.5)
                .band("68%", Ink.RESULT, x, map(truth, y -> y - 3e-13), map(truth, y -> y + 5e-13))
                .horizontalLine("", Ink.GUIDE, 0))
        .row(
            Panel.of("Error bars")
                .x("rank")
                .y("value")
                .logY()
                .errorBars(
                    "fit", Ink.RESULT, few, fall, map(fall, v -> v / 4), map(fall, v -> 2 * v)),
            Panel.of("Histogram")
                .x("m/z")
                .y("counts")
                .histogram("all", Ink.SECONDARY, few, map(few, v -> v * (13 - v)))
                .steps("noise", Ink.NOISE, even(0.5, 12.5, 13), few),
            Panel.of("Sticks").x("wavenumber").reverseX().sticks("ions", Ink.MODEL, few, fall));
  }

  static Page areas() {
    double[] x = even(-3, 3, 60);
    double[] y = even(100, 900, 40);
    double[][] z = new double[y.length][];
    for (int row = 0; row < y.length; row++) {
      double v = (y[row] - 400) / 150;
      z[row] = map(x, u -> 1000 * Math.exp(-(u * u + v * v - u * v) / 2));
    }
    List<String> names = List.of("prompt", "delayed", "a rather long category name", "null");
    double[] values = {4, 7, 2, 5};
    double[] edges = {10, 30, 100, 300, 1000};
    Random random = new Random(2);
    double[] cloud = DoubleStream.generate(random::nextGaussian).limit(40_000).toArray();
    return Page.grid(
        3,
        Panel.of("Heat map")
            .x("x")
            .y("y")
            .heatMap("counts", x, y, z)
            .contours("levels", Ink.NOISE, x, y, z, 100, 500),
        Panel.of("Log heat map").x("x").y("y").logY().logHeatMap("counts", x, y, z),
        Panel.of("Points")
            .points("events", Ink.RESULT, cloud, map(cloud, v -> v + random.nextGaussian())),
        Panel.of("Bars")
            .bars("a", Ink.series(0), names, values)
            .bars("b", Ink.series(1), names, map(values, v -> 5 - v)),
        Panel.of("Stacked")
            .stackedBars("a", Ink.series(2), names, values)
            .stackedBars("b", Ink.series(3), names, values),
        Panel.of("Stacked bins")
            .x("size (nm)")
            .logX()
            .stackedBars("a", Ink.series(4), edges, values)
            .stackedBars("b", Ink.series(5), edges, values));
  }

  static Page awkward() {
    double[] none = {};
    double[] x = {1, 2, 3};
    return Page.grid(
        3,
        Panel.of("Empty")
            .line("a", Ink.DATA, none)
            .steps("", Ink.DATA, none, none)
            .heatMap("z", none, none, new double[0][])
            .stackedBars("", Ink.DATA, none, none),
        Panel.of("Constant").line("a", Ink.RESULT, x, new double[] {1e-12, 1e-12, 1e-12}),
        Panel.of("One point").line("a", Ink.RESULT, new double[] {0}),
        Panel.of("Large")
            .y("Hz")
            .line("a", Ink.RESULT, map(x, v -> v * 1e12), map(x, v -> 2.45e8 + v)),
        Panel.of("Zeros on a log axis").logY().histogram("a", Ink.RESULT, x, new double[3]),
        Panel.of("Narrow log")
            .logX()
            .logY()
            .line("a", Ink.RESULT, x, map(x, v -> v * v * v * 1e-9)),
        Panel.of("Extremes").line("a", Ink.RESULT, x, new double[] {-1.7e308, 1 / 0.0, 1.7e308}),
        Panel.of("Close-up")
            .xRange(1, 2)
            .line("a", Ink.RESULT, x, new double[] {0.001, 0.002, 900}),
        Panel.of("Almost 1").logY().line("a", Ink.RESULT, new double[] {1, Math.nextUp(1.0)}),
        Panel.of("Flat image").heatMap("z", new double[] {5}, x, new double[3][1]));
  }

  static double[] even(double from, double to, int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> from + (to - from) * i / (count - 1))
        .toArray();
  }

  static double[] map(double[] values, DoubleUnaryOperator function) {
    return DoubleStream.of(values).map(function).toArray();
  }
}
