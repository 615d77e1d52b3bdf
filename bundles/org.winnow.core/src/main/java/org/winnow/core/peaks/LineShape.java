package org.winnow.core.peaks;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The shape of a line of unit area: a blend of a Gaussian, a Lorentzian, and Gaussians with
 * exponential tails. A line's position is its summit, and its width is the whole blend's FWHM.
 */
public final class LineShape {
  /** Tail lengths in sigmas of the core. A blend of neighbours mimics any length between. */
  private static final double[] DECAYS = {0.7, 1.3, 2.4, 4.5, 9, -0.7, -1.3, -2.4, -4.5, -9};

  /** Copies of the core, moved by so many sigmas, skew or flatten a line's top. */
  private static final double[] SHIFTS = {1, 1.8, -1, -1.8};

  private static final Profile[] PARTS =
      Stream.of(
              Stream.of(Profile.gaussian(0), Profile.lorentzian()),
              DoubleStream.of(DECAYS).mapToObj(Profile::tailed),
              DoubleStream.of(SHIFTS).mapToObj(Profile::gaussian))
          .flatMap(kind -> kind)
          .toArray(Profile[]::new);

  private static final int FIRST_TAIL = 2;
  private static final int FIRST_SHIFT = FIRST_TAIL + DECAYS.length;

  /** A line ends where its density is this share of its summit's. */
  private static final double NEGLIGIBLE = 1e-9;

  static final int[] LORENTZ_PARTS = {0, 1};
  static final int[] TAILED_PARTS = IntStream.range(0, FIRST_SHIFT).filter(p -> p != 1).toArray();
  static final int[] SKEWED_PARTS = IntStream.range(0, PARTS.length).filter(p -> p != 1).toArray();
  static final LineShape GAUSSIAN = gaussLorentz(0);

  private final double[] weights;
  private final Profile profile;
  private final double summit;
  private final double stepsPerFwhm;
  private final double first;
  private final double last;

  private LineShape(double[] weights) {
    this.weights = weights;
    profile = Profile.mix(PARTS, weights);
    summit = profile.summit();
    stepsPerFwhm = profile.fallsTo(0.5, 1) - profile.fallsTo(0.5, -1);
    first = profile.fallsTo(NEGLIGIBLE, -1);
    last = profile.fallsTo(NEGLIGIBLE, 1);
  }

  static LineShape gaussLorentz(double lorentzShare) {
    return blend(LORENTZ_PARTS, new double[] {1 - lorentzShare, lorentzShare});
  }

  /** The core and an equal copy beside it, as far off as leaves one summit. */
  static LineShape flatTopped() {
    return blend(new int[] {0, FIRST_SHIFT + 1}, new double[] {1, 1});
  }

  /** The given parts in proportion to the amounts. */
  static LineShape blend(int[] parts, double[] amounts) {
    double total = Arrays.stream(amounts).sum();
    double[] weights = new double[PARTS.length];
    for (int i = 0; i < parts.length; i++) {
      weights[parts[i]] = amounts[i] / total;
    }
    return new LineShape(weights);
  }

  /** Never AUTO. */
  public FitOptions.Shape family() {
    if (lorentzShare() > 0) {
      return FitOptions.Shape.GAUSS_LORENTZ;
    }
    return weights[0] < 1 ? FitOptions.Shape.TAILED : FitOptions.Shape.GAUSSIAN;
  }

  /** The Lorentzian's share of the area. */
  public double lorentzShare() {
    return weights[1];
  }

  /** The share of the area that has an exponential tail. */
  public double tailShare() {
    return Arrays.stream(weights, FIRST_TAIL, FIRST_SHIFT).sum();
  }

  /** Whether the line's foot, at a tenth of its height, is narrower than a Gaussian's. */
  boolean isFlatTopped() {
    double foot = profile.fallsTo(0.1, 1) - profile.fallsTo(0.1, -1);
    return foot < stepsPerFwhm * Math.sqrt(Math.log(10) / Math.log(2));
  }

  /** The density at the summit of a line whose area and FWHM are 1. */
  double height() {
    return profile.density(summit) * stepsPerFwhm;
  }

  double weight(int part) {
    return weights[part];
  }

  /** The first cell between the edges that the line reaches. */
  private int firstCell(double[] edges, double position, double fwhm) {
    int found = Arrays.binarySearch(edges, position + (first - summit) * fwhm / stepsPerFwhm);
    return Math.max(0, found < 0 ? -found - 2 : found);
  }

  /** Where the line begins (-1) or ends (1). */
  double end(Line line, int side) {
    return line.position() + ((side < 0 ? first : last) - summit) * line.fwhm() / stepsPerFwhm;
  }

  /** Adds the line's integral over each cell between the edges. */
  void add(double[] edges, Line line, double[] cells) {
    add(edges, line.position(), line.fwhm(), line.area(), cells);
  }

  /** Adds the derivative of the line's cells by the weight of one part. */
  void addPart(int part, double[] edges, Line line, double[] cells) {
    double steps = stepsPerFwhm / line.fwhm();
    double below = 0;
    for (int edge = 0; edge < edges.length; edge++) {
      double place = summit + (edges[edge] - line.position()) * steps;
      double share = PARTS[part].cumulative(Math.max(0, Math.min(Profile.SIZE - 2, place)));
      if (edge > 0) {
        cells[edge - 1] += line.area() * (share - below);
      }
      below = share;
    }
  }

  /** Adds the cells' derivatives by area (times a factor), by position and by log width. */
  void addSlopes(double[] edges, Line line, double areaFactor, double[][] slopes) {
    double steps = stepsPerFwhm / line.fwhm();
    int start = firstCell(edges, line.position(), line.fwhm());
    double share = 0;
    double density = 0;
    double moment = 0;
    double place = first;
    for (int edge = start; edge < edges.length && place < last; edge++) {
      place = within(summit + (edges[edge] - line.position()) * steps);
      double nextShare = profile.cumulative(place);
      double nextDensity = line.area() * profile.density(place);
      double nextMoment = nextDensity * (place - summit);
      if (edge > start) {
        slopes[0][edge - 1] += areaFactor * (nextShare - share);
        slopes[1][edge - 1] -= steps * (nextDensity - density);
        slopes[2][edge - 1] -= nextMoment - moment;
      }
      share = nextShare;
      density = nextDensity;
      moment = nextMoment;
    }
  }

  void add(double[] edges, double position, double fwhm, double area, double[] cells) {
    double steps = stepsPerFwhm / fwhm;
    int cell = firstCell(edges, position, fwhm);
    double place = within(summit + (edges[cell] - position) * steps);
    double below = profile.cumulative(place);
    for (; cell < cells.length && place < last; cell++) {
      place = within(summit + (edges[cell + 1] - position) * steps);
      double share = profile.cumulative(place);
      if (share > below) {
        cells[cell] += area * (share - below);
      }
      below = share;
    }
  }

  private double within(double place) {
    return place < first ? first : place > last ? last : place;
  }
}
