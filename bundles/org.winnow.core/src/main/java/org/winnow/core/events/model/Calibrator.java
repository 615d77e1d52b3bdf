package org.winnow.core.events.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.winnow.core.BadInputException;
import org.winnow.core.Monitor;
import org.winnow.core.events.Axis;
import org.winnow.core.events.model.Calibration.Desorption;
import org.winnow.core.events.model.Calibration.Shapes;
import org.winnow.core.events.model.Calibration.Tail;
import org.winnow.core.events.model.Timeline.Period;

/** Calibrates an instrument's noise from its own events and rates, section III. */
public final class Calibrator {
  public static final int MAX_CELLS = 50_000_000;

  /** The tail and desorption each lie under the other's window, so they are fitted in turn. */
  private static final int ROUNDS = 3;

  /**
   * A calibration and what to say of it.
   *
   * @param quietTime the live time of the rows that hold only background
   * @param rawTail of the step with the most protons, for a plot like figure 7
   */
  public record Result(
      Calibration calibration,
      Survey survey,
      double quietTime,
      RawTail rawTail,
      int lackingRates) {}

  /** By channel, per proton event: the measured events less the other sources', and the model. */
  public record RawTail(double eq, double[] measured, double[] modelled) {}

  /** What the fits share. */
  record Context(CalibrationOptions options, Housekeeping rates, Axis channels) {}

  private interface Visitor {
    void visit(int row, int channel, int pixel);
  }

  private final Events events;
  private final Housekeeping rates;
  private final CalibrationOptions options;
  private final Monitor monitor;
  private final Survey survey;
  private final Periods ratePeriods;
  private final Periods shapePeriods;
  private final Periods tailPeriods;
  private final Periods desorptionPeriods;
  private final boolean[] quiet;
  private final List<Accumulation> accumulations = new ArrayList<>();
  private final double[][] spectrumOfRow;

  private Calibrator(
      Events events, Housekeeping rates, CalibrationOptions options, Monitor monitor) {
    this.events = events;
    this.rates = rates;
    this.options = options;
    this.monitor = monitor;
    CalibrationOptions.Lengths lengths = options.periods();
    ratePeriods = Periods.over(rates, lengths.rates(), lengths.shortest());
    shapePeriods = Periods.over(rates, lengths.shapes(), lengths.shortest());
    tailPeriods = Periods.over(rates, lengths.tail(), lengths.shortest());
    desorptionPeriods = Periods.over(rates, lengths.desorption(), lengths.shortest());
    survey = Survey.of(events, rates, options, monitor.part(0, 0.2));
    quiet = BackgroundRates.quietRows(rates, survey.counts(), options);
    spectrumOfRow = new double[rates.size()][];
  }

  public static Result calibrate(
      Events events, Housekeeping rates, CalibrationOptions options, Monitor monitor) {
    return new Calibrator(events, rates, options, monitor).calibrate();
  }

  private Result calibrate() {
    IntStream.range(0, rates.steps().size()).forEach(this::prepareSpectra);
    Calibration calibration =
        new Calibration(
            options.geometry(),
            survey.channels(),
            survey.pixels(),
            BackgroundRates.average(rates, survey.counts(), quiet, ratePeriods),
            shapes(),
            Timeline.empty(),
            Timeline.empty());
    Incidence incidence =
        Incidence.measure(
            events, rates, options.geometry(), survey.pixels(), monitor.part(0.6, 0.8));
    Context context = new Context(options, rates, survey.channels());
    for (int round = 0; round < ROUNDS; round++) {
      NoiseSources before = new NoiseSources(calibration, rates, incidence);
      Timeline<Desorption> desorption =
          fit(desorptionPeriods, parts -> new DesorptionFit(parts, before, context).fit());
      calibration = calibration.with(calibration.tails(), desorption);
      NoiseSources between = new NoiseSources(calibration, rates, incidence);
      Timeline<List<Tail>> tails =
          options.geometry().flightPath() > 0
              ? fit(tailPeriods, parts -> new TailFit(parts, between, context).fit())
              : Timeline.empty();
      calibration = calibration.with(tails, desorption);
      monitor.progress(0.8 + 0.2 * round / ROUNDS);
    }
    long occupied =
        accumulations.stream().mapToInt(part -> ratePeriods.index(part.time())).distinct().count();
    return new Result(
        calibration,
        survey,
        IntStream.range(0, quiet.length)
            .mapToDouble(r -> quiet[r] ? rates.get(r).duration() : 0)
            .sum(),
        rawTail(new NoiseSources(calibration, rates, incidence)),
        (int) occupied - calibration.rates().periods().size());
  }

  /** Cuts a step's rows wherever any of the periods ends. */
  private void prepareSpectra(int step) {
    int[] rows = rates.rowsOf(step);
    int[] tracks = options.geometry().tracks(rates.eq(step), survey.channels());
    List<Periods> all = List.of(ratePeriods, shapePeriods, tailPeriods, desorptionPeriods);
    for (int first = 0, end = 0; first < rows.length; first = end) {
      double time = rates.get(rows[first]).time();
      checkSize(accumulations.size() + 1.0, tracks.length);
      double[] spectrum = new double[tracks.length];
      while (end < rows.length && together(all, time, rates.get(rows[end]).time())) {
        spectrumOfRow[rows[end++]] = spectrum;
      }
      accumulations.add(
          new Accumulation(step, time, Arrays.copyOfRange(rows, first, end), spectrum, tracks));
    }
  }

  private static boolean together(List<Periods> all, double one, double other) {
    for (Periods periods : all) {
      if (periods.index(one) != periods.index(other)) {
        return false;
      }
    }
    return true;
  }

  private static void checkSize(double pieces, int size) {
    if (pieces * size > MAX_CELLS) {
      throw BadInputException.of(
          "Periods times E/q steps times channels, or periods times pixels, exceed the limit of %d."
              + " Use longer periods or wider bins, or calibrate the time in pieces.",
          MAX_CELLS);
    }
  }

  /** Also fills the accumulations, in the same pass. */
  private Timeline<Shapes> shapes() {
    checkSize(shapePeriods.count(), survey.pixels().size() + survey.channels().size());
    BackgroundShapes[] tallies = new BackgroundShapes[shapePeriods.count()];
    Arrays.setAll(tallies, p -> new BackgroundShapes(survey.pixels(), survey.channels().size()));
    visit(
        monitor.part(0.2, 0.4),
        (row, channel, pixel) -> {
          spectrumOfRow[row][channel]++;
          if (quiet[row]) {
            tallies[shapePeriods.index(rates.get(row).time())].addPosition(pixel);
          }
        });
    int[] filled =
        IntStream.range(0, tallies.length).filter(p -> tallies[p].events() > 0).toArray();
    if (filled.length == 0) {
      throw BadInputException.of(
          "No background event was found. Background is read from the steps with an E/q of at most"
              + " %s, in scans with over %s starts for each valid event. Raise the first limit, or"
              + " lower the second.",
          options.backgroundEq(), options.quietRatio());
    }
    Arrays.stream(filled).forEach(period -> tallies[period].findHotspot(options.hotspotFactor()));
    visit(
        monitor.part(0.4, 0.6),
        (row, channel, pixel) -> {
          if (quiet[row]) {
            tallies[shapePeriods.index(rates.get(row).time())].addFlightTime(pixel, channel);
          }
        });
    List<Period<Shapes>> shapes = new ArrayList<>();
    for (int period : filled) {
      monitor.checkCancelled();
      double width = options.smoothing() / options.channelWidth();
      shapes.add(shapePeriods.period(period, tallies[period].shapes(width)));
    }
    return new Timeline<>(shapes);
  }

  private void visit(Monitor stage, Visitor visitor) {
    events.forEach(
        stage,
        chunk -> {
          for (int event = 0; event < chunk.size(); event++) {
            int row = rates.rowOf(chunk, event);
            int channel = survey.channels().index(chunk.tof()[event]);
            int pixel = survey.pixels().index(chunk.x()[event], chunk.y()[event]);
            if ((row | channel | pixel) >= 0) {
              visitor.visit(row, channel, pixel);
            }
          }
        });
  }

  /** Fits each period. One with too few counts takes the fit of all periods together. */
  private <T> Timeline<T> fit(Periods periods, Function<List<Accumulation>, Optional<T>> fit) {
    Map<Integer, List<Accumulation>> byPeriod =
        accumulations.stream()
            .collect(
                Collectors.groupingBy(
                    part -> periods.index(part.time()), TreeMap::new, Collectors.toList()));
    Map<Integer, Optional<T>> fits = new TreeMap<>();
    byPeriod.forEach(
        (period, parts) -> {
          monitor.checkCancelled();
          fits.put(period, fit.apply(parts));
        });
    boolean lacking = fits.size() > 1 && fits.containsValue(Optional.<T>empty());
    Optional<T> overall = lacking ? fit.apply(accumulations) : Optional.empty();
    List<Period<T>> found = new ArrayList<>();
    fits.forEach(
        (period, own) ->
            own.or(() -> overall).ifPresent(value -> found.add(periods.period(period, value))));
    return new Timeline<>(found);
  }

  private RawTail rawTail(NoiseSources sources) {
    Accumulation busiest =
        accumulations.stream()
            .max(Comparator.comparingDouble(part -> part.amount(sources, Source.TAIL)))
            .orElseThrow();
    double[] excess = new double[survey.channels().size()];
    double protons = 0;
    for (Accumulation part : accumulations) {
      if (part.step() == busiest.step()
          && together(List.of(tailPeriods), part.time(), busiest.time())) {
        double[] others = part.allBut(Source.TAIL, sources);
        Arrays.setAll(excess, c -> excess[c] + part.measured()[c] - others[c]);
        protons += part.amount(sources, Source.TAIL);
      }
    }
    double total = protons;
    return new RawTail(
        rates.eq(busiest.step()),
        Arrays.stream(excess).map(count -> count / total).toArray(),
        sources.spectrum(Source.TAIL, busiest.rows()[0]));
  }
}
