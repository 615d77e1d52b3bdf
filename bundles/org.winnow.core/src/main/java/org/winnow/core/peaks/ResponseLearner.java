package org.winnow.core.peaks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.winnow.core.Monitor;
import org.winnow.core.Parallel;
import org.winnow.core.peaks.FitOptions.Shape;
import org.winnow.core.peaks.FitOptions.Widths;
import org.winnow.core.peaks.WidthLaw.Measured;
import org.winnow.core.peaks.Windows.Piece;

/** Learns the shape and width of a spectrum's lines from its strong ones. */
final class ResponseLearner {
  /** COSIMA's, for a spectrum without one clear line. */
  private static final double FALLBACK_FWHM = 2.5;

  private static final double SPREAD_OF_GIVEN_WIDTH = 0.1;
  private static final double SPREAD_OF_ROUGH_WIDTH = 0.4;
  private static final int STRONGEST = 10;

  /** The strongest line in each of so many parts of the axis is studied too. */
  private static final int PARTS_OF_AXIS = 8;

  private static final double REACH = 12;

  /** The log evidence that a shape pays for not being Gaussian, and for each part that it adds. */
  private static final double PRICE_OF_SHAPE = 4;

  private static final double PRICE_OF_PART = 2.5;

  private final Counts counts;
  private final FitOptions.Lines options;
  private final List<KnownLine> known;
  private final Monitor monitor;

  ResponseLearner(Counts counts, FitOptions all, Monitor monitor) {
    FitOptions.Lines wanted = all.lines();
    known = all.known();
    this.counts = counts;
    this.monitor = monitor.silent(monitor.threads());
    // Widths can be fixed only once they are known.
    boolean unknown = wanted.widths() == Widths.FIXED && Double.isNaN(wanted.fwhm());
    options =
        new FitOptions.Lines(
            wanted.shape(),
            wanted.lorentzShare(),
            wanted.fwhm(),
            unknown ? Widths.SHARED : wanted.widths(),
            wanted.background());
  }

  Response learn(List<Candidate> clear) {
    boolean widthGiven = !Double.isNaN(options.fwhm());
    LineShape shape =
        options.shape() == Shape.GAUSS_LORENTZ
            ? LineShape.gaussLorentz(options.lorentzShare())
            : LineShape.GAUSSIAN;
    boolean shapeGiven =
        options.shape() == Shape.GAUSSIAN || options.shape() == Shape.GAUSS_LORENTZ;
    WidthLaw law =
        widthGiven
            ? WidthLaw.constant(options.fwhm(), SPREAD_OF_GIVEN_WIDTH)
            : WidthLaw.constant(FALLBACK_FWHM, SPREAD_OF_ROUGH_WIDTH);
    if (clear.isEmpty() || (widthGiven && shapeGiven)) {
      return new Response(shape, law);
    }
    List<Candidate> studied = studied(clear);
    if (!widthGiven) {
      List<Measured> rough =
          studied.stream().map(line -> new Measured(line.position(), line.fwhm(), 0.2)).toList();
      law = WidthLaw.through(rough).withSpread(SPREAD_OF_ROUGH_WIDTH);
    }
    ShapeFit plain = plain(clear, studied, new Response(shape, law));
    ShapeFit best = shapeGiven ? searched(plain, plain) : bestShape(plain);
    List<Measured> widths = widthGiven ? List.of() : widths(best);
    return new Response(best.response().shape(), widths.isEmpty() ? law : WidthLaw.through(widths));
  }

  private static List<Candidate> studied(List<Candidate> clear) {
    Comparator<Candidate> strength = Comparator.comparingDouble(Candidate::significance);
    Set<Candidate> studied = new LinkedHashSet<>();
    clear.stream().sorted(strength.reversed()).limit(STRONGEST).forEach(studied::add);
    for (int part = 0; part < PARTS_OF_AXIS; part++) {
      int size = clear.size();
      clear.subList(part * size / PARTS_OF_AXIS, (part + 1) * size / PARTS_OF_AXIS).stream()
          .max(strength)
          .ifPresent(studied::add);
    }
    return List.copyOf(studied);
  }

  /** The windows about the studied lines, with no line but the clear and the known ones. */
  private ShapeFit plain(List<Candidate> clear, List<Candidate> studied, Response response) {
    WidthLaw law = response.widths();
    List<Candidate> usual =
        clear.stream()
            .filter(line -> line.fwhm() < 3 * law.at(line.position()))
            .map(line -> new Candidate(line.position(), law.at(line.position()), 0))
            .toList();
    List<Fit> fits = new ArrayList<>();
    for (Piece piece : Windows.cut(counts.size(), usual, REACH)) {
      if (studied.stream().anyMatch(line -> piece.stretch().holds(line.position()))) {
        Window window = new Window(counts, List.of(piece.stretch()), piece.narrowest());
        Search search = new Search(window, response, options, monitor);
        List<Line> lines =
            piece.candidates().stream().map(c -> new Line(c.position(), 1, c.fwhm())).toList();
        fits.add(
            search.withBestBackground(search.start(KnownLines.within(window, known, law), lines)));
      }
    }
    return new ShapeFit(response, fits);
  }

  /** A shape must explain the strong lines better than Gaussians do with any further lines. */
  private ShapeFit bestShape(ShapeFit plain) {
    if (options.shape() == Shape.TAILED) {
      int[] parts = LineShape.TAILED_PARTS;
      return learned(new Blend(plain.blended(parts, monitor), parts)).fit();
    }
    ShapeFit best = searched(plain, plain);
    double bestMerit = best.logEvidence();
    List<Blend> blends = new ArrayList<>();
    for (Start start : starts(plain, best)) {
      boolean gaussian = start.shape().equals(LineShape.GAUSSIAN);
      ShapeFit fit =
          (gaussian ? plain : plain.under(start.shape(), monitor)).blended(start.parts(), monitor);
      // From a flat top, the blend can also drift into the shape of an unequal pair.
      if (gaussian || fit.response().shape().isFlatTopped()) {
        blends.add(new Blend(fit, start.parts()));
      }
    }
    double highest = blends.stream().mapToDouble(Blend::merit).max().orElseThrow();
    double promising = (plain.logEvidence() + highest) / 2 - PRICE_OF_SHAPE;
    for (Blend blend : blends) {
      Blend learned = blend.merit() > promising ? learned(blend) : blend;
      if (learned.merit() > bestMerit) {
        best = learned.fit();
        bestMerit = learned.merit();
      }
    }
    return best;
  }

  /** A shape learned from some of the parts. */
  private record Blend(ShapeFit fit, int[] parts) {
    double merit() {
      LineShape shape = fit.response().shape();
      long added = Arrays.stream(parts).skip(1).filter(part -> shape.weight(part) > 0).count();
      return fit.logEvidence() - PRICE_OF_SHAPE - PRICE_OF_PART * added;
    }
  }

  private record Start(LineShape shape, int[] parts) {}

  /** A skewed or flat top looks just like a close pair, so it takes several lines to show one. */
  private static List<Start> starts(ShapeFit plain, ShapeFit gaussians) {
    List<Start> starts = new ArrayList<>();
    starts.add(new Start(LineShape.GAUSSIAN, LineShape.LORENTZ_PARTS));
    starts.add(new Start(LineShape.GAUSSIAN, LineShape.TAILED_PARTS));
    if (plain.lines() > 1) {
      starts.add(new Start(LineShape.GAUSSIAN, LineShape.SKEWED_PARTS));
    }
    if (plain.lines() > 2 && gaussians.lines() > plain.lines()) {
      starts.add(new Start(LineShape.flatTopped(), LineShape.SKEWED_PARTS));
    }
    return starts;
  }

  /** Lines that were missed distort the shape, and the shape hides lines: so they take turns. */
  private Blend learned(Blend start) {
    ShapeFit fit = start.fit();
    for (int turn = 0; turn < 3; turn++) {
      double before = fit.logEvidence();
      fit = searched(fit, start.fit());
      if (fit.logEvidence() < before + 1) {
        break;
      }
      fit = fit.blended(start.parts(), monitor);
    }
    return new Blend(fit, start.parts());
  }

  /** A wrong shape would call for lines without end, so each plain one may gain only a few. */
  private ShapeFit searched(ShapeFit start, ShapeFit plain) {
    return new ShapeFit(
        start.response(),
        Parallel.map(
            monitor,
            start.fits().size(),
            w -> {
              Fit fit = start.fits().get(w);
              int most = 2 * plain.fits().get(w).model().lines().size() + 2;
              return new Search(fit.window(), start.response(), options, monitor)
                  .from(fit, Math.min(Search.MAX_LINES, most))
                  .fit();
            }));
  }

  /** The width of each window's strongest line. */
  private static List<Measured> widths(ShapeFit shapeFit) {
    List<Measured> widths = new ArrayList<>();
    for (Fit fit : shapeFit.fits()) {
      double[] vector = fit.vector();
      Arrays.stream(fit.posterior().parameters.slots)
          .max(Comparator.comparingDouble(slot -> slot.area(vector)))
          .ifPresent(
              slot -> {
                double error = Math.sqrt(fit.covariance()[slot.width()][slot.width()]);
                widths.add(new Measured(slot.position(vector), slot.fwhm(vector), error));
              });
    }
    return widths;
  }
}
