package org.winnow.nodes.despike;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.winnow.core.BadInputException;
import org.winnow.core.spikes.DespikeOptions;
import org.winnow.core.spikes.Spike;
import org.winnow.core.spikes.SpikeShape;
import org.winnow.core.spikes.TransientModel;
import org.winnow.io.table.Column;
import org.winnow.io.table.Table;
import org.winnow.nodes.api.Category;
import org.winnow.nodes.api.Field;
import org.winnow.nodes.api.Input;
import org.winnow.nodes.api.Node;
import org.winnow.nodes.api.Range;
import org.winnow.nodes.api.Run;
import org.winnow.nodes.api.Setting;
import org.winnow.nodes.api.Setup;
import org.winnow.nodes.spectra.Analysis;
import org.winnow.nodes.spectra.Curve;
import org.winnow.nodes.spectra.SpectrumNode;

/** Declares the Wavelet Despiker. */
final class DespikeNode {
  private static final int MAX_POINTS = 50_000_000;
  private static final int MAX_RESPONSE = 4096;

  private static final Input RESPONSE =
      Input.optional(
          "response",
          "The measured impulse response of the electronics: one row for each sample, at the data's sampling rate. The transient is convolved with it.");

  private static final Setting<SpikeShape> SHAPE =
      Setting.choice("shape", "Spike shape", SpikeShape.AUTO)
          .help(
              "bolometer is a fast rise with an exponential tail, as in an interferogram. narrow is a few samples of any form, as on a CCD. auto chooses for each spectrum, and the summary says which.");
  private static final Setting<Double> THRESHOLD =
      Setting.number("threshold", "Threshold", DespikeOptions.DEFAULTS.threshold())
          .within(Range.atLeast(4))
          .unit("standard errors")
          .help("The least significance of a spike.");
  private static final Setting<DespikeOptions.Polarity> POLARITY =
      Setting.choice("polarity", "Polarity", DespikeOptions.Polarity.BOTH)
          .help("The directions in which a spike may point.");
  private static final Setting<ProtectedRanges> PROTECT =
      Setting.parsed("protect", "Protected ranges", "", ProtectedRanges::parse)
          .help("Ranges of x that are never changed, such as 1580:1600,2650:2720.");
  private static final Setting<OptionalDouble> SATURATION =
      Setting.optionalNumber("saturation", "Saturation level")
          .within(Range.POSITIVE)
          .help(
              "Values of this size or more, of either sign, count as clipped. If blank, clipping is recognised by a flat top at the spectrum's extreme.");
  private static final Setting<Integer> MAX_WIDTH =
      Setting.integer("max-width", "Widest narrow spike", DespikeOptions.DEFAULTS.maxWidth())
          .within(Range.closed(1, 15))
          .unit("samples")
          .enabledWhen(SHAPE, shape -> shape != SpikeShape.BOLOMETER)
          .help("Bands must be wider than this at half height. Lower it if yours are sharper.");
  private static final Setting<DespikeOptions.Method> METHOD =
      ofBolometer(Setting.choice("method", "Method", DespikeOptions.Method.MATCHED))
          .help(
              "matched uses the transient's shape at all frequencies outside the signal's band. published is the paper's: the finest wavelet scale, then a fit on a predicted baseline.");
  private static final Setting<OptionalDouble> DECAY =
      time("decay", "Decay time").help("The slow time constant, τ0 in exp(-t/τ0) + ε exp(-t/τ1).");
  private static final Setting<OptionalDouble> RISE =
      time("rise", "Rise time").help("The fast time constant, τ1.");
  private static final Setting<Double> EPSILON =
      ofBolometer(Setting.number("epsilon", "Epsilon", -1))
          .within(Range.closed(-1000, 1000))
          .help(
              "The weight ε of the fast term. At -1 the transient starts from zero; at 0 it is a plain exponential.");
  private static final Setting<OptionalDouble> HIGH_CUT =
      corner("high-cut", "High cut-off")
          .within(Range.closed(0.001, 10))
          .help("The corner of the electronics' first-order low-pass filter.");
  private static final Setting<OptionalDouble> LOW_CUT =
      corner("low-cut", "Low cut-off")
          .within(Range.closed(1e-6, 0.5))
          .help("The corner of the electronics' first-order high-pass filter.");
  private static final Setting<String> RESPONSE_COLUMN =
      Setting.column("response-column", "Response column", RESPONSE)
          .preferring("response")
          .help(
              "The values of the measured response. By default 'response', or else the last numeric column.");

  private static final List<Curve<DespikedSpectrum>> CURVES =
      List.of(
          Curve.numbers("despiked", "The values without the spikes.", DespikedSpectrum::values),
          Curve.numbers(
              "spike_score", "The significance of a spike at this point.", DespikedSpectrum::score),
          Curve.flags(
              "changed", "Whether despiked differs from the input.", DespikedSpectrum::changed));
  private static final List<Field<DespikedSpectrum.Row>> SPIKES =
      List.of(
          Field.number("position", "The onset, in units of x.", DespikedSpectrum.Row::position),
          Field.number("amplitude", "The height, with its sign.", row -> row.spike().amplitude()),
          Field.number(
              "significance",
              "The amplitude in standard errors.",
              row -> row.spike().significance()),
          Field.number(
              "fit_quality",
              "The RMS that the fit leaves, relative to the noise. Near 1 is good.",
              row -> row.spike().fitQuality()),
          Field.number(
              "span_from", "The x of the first sample that it covers.", DespikedSpectrum.Row::from),
          Field.number("span_to", "The x of the last.", DespikedSpectrum.Row::to),
          Field.flag(
              "saturated",
              "Whether it was clipped.",
              row -> row.spike().state() != Spike.State.WHOLE),
          Field.flag(
              "repaired",
              "False if its clipped samples are left as they were.",
              row -> row.spike().state() != Spike.State.UNREPAIRED));
  private static final List<Field<DespikedSpectrum>> SUMMARY =
      List.of(
          Field.text("shape", "bolometer or narrow.", d -> Setting.spell(d.result().shape())),
          Field.integer("spikes", "The number of spikes.", d -> d.result().spikes().size()),
          Field.integer("changed", "The number of points changed.", DespikedSpectrum::changedCount),
          Field.number("sigma", "The standard deviation of the noise.", d -> d.result().sigma()),
          Field.text(
              "transient",
              "Whether the transient was given, learned or assumed; none for narrow spikes.",
              d -> Setting.spell(d.result().source())),
          Field.number("decay", "The decay time, in samples.", d -> d.result().model().decay()),
          Field.number("rise", "The rise time, in samples.", d -> d.result().model().rise()),
          Field.number("high_cut", "The high cut-off, if any.", d -> d.result().model().highCut()),
          Field.number("low_cut", "The low cut-off, if any.", d -> d.result().model().lowCut()));

  private static final Node.Builder DECLARED =
      Node.named("despike", "Wavelet Despiker", Category.DESPIKING)
          .help(
              "Removes cosmic-ray spikes, even inside a centre burst, and changes nothing else.",
              """
              A bolometer's spike spreads over all frequencies while the signal keeps to a band
              (Bianchini et al., 2002). The node finds that band, fits the detector's transient outside
              it, and subtracts the transient alone. Time constants that are left blank are learned
              from the strong spikes of each spectrum. Time must run with ascending x.""",
              """
              In CCD and Raman spectra, a narrow spike is a run of samples that no band can explain.
              It is replaced by the smooth curve beneath it.""")
          .inputs(RESPONSE)
          .section("Detection", SHAPE, THRESHOLD, POLARITY, PROTECT, SATURATION, MAX_WIDTH)
          .section(
              "Bolometer transient",
              METHOD,
              DECAY,
              RISE,
              EPSILON,
              HIGH_CUT,
              LOW_CUT,
              RESPONSE_COLUMN)
          .check(DespikeNode::check);

  static final Node NODE =
      SpectrumNode.of(DECLARED, DespikedSpectrum.class)
          .limit(MAX_POINTS)
          .curves("data", "The input with the results appended.", CURVES)
          .records("spikes", "One row for each spike.", DespikedSpectrum::rows, SPIKES)
          .summary("What was chosen for each spectrum.", SUMMARY)
          .warnings(DespikedSpectrum::warnings)
          .plot(DespikePlot::pages)
          .run(DespikeNode::analysis);

  private DespikeNode() {}

  private static <T> Setting<T> ofBolometer(Setting<T> setting) {
    return setting.enabledWhen(SHAPE, shape -> shape != SpikeShape.NARROW);
  }

  private static Setting<OptionalDouble> time(String key, String label) {
    return ofBolometer(Setting.optionalNumber(key, label))
        .within(Range.closed(0.01, 2000))
        .unit("samples")
        .blankMeans("learned");
  }

  private static Setting<OptionalDouble> corner(String key, String label) {
    return ofBolometer(Setting.optionalNumber(key, label))
        .unit("cycles per sample")
        .blankMeans("none, or learned along with both times");
  }

  private static void check(Setup setup) {
    if (setup.get(LOW_CUT).orElse(0) >= setup.get(HIGH_CUT).orElse(Double.POSITIVE_INFINITY)) {
      throw BadInputException.of(
          "%s must lie below %s. Swap them.", LOW_CUT.mention(), HIGH_CUT.mention());
    }
    if (setup.isConnected(RESPONSE)) {
      responseColumn(setup);
    }
  }

  private static Column responseColumn(Setup setup) {
    return setup
        .column(RESPONSE_COLUMN)
        .or(() -> setup.candidates(RESPONSE_COLUMN).stream().reduce((earlier, later) -> later))
        .orElseGet(() -> setup.requireColumn(RESPONSE_COLUMN));
  }

  private static List<Double> response(Run run) {
    if (!run.isConnected(RESPONSE)) {
      return List.of();
    }
    Table table = run.table(RESPONSE);
    if (table.rowCount() > MAX_RESPONSE) {
      throw BadInputException.of(
          "The response has %,d rows, past the limit of %,d. Cut it off where it has died away.",
          table.rowCount(), MAX_RESPONSE);
    }
    String name = responseColumn(run).name();
    double[] values = table.numbers(name);
    double largest = Arrays.stream(values).map(Math::abs).max().orElse(0);
    if (!(largest > 0 && Double.isFinite(largest))) {
      throw BadInputException.of(
          "The response in column '%s' is empty, all zero, or has missing values. Give a number for every sample, or leave the port unconnected.",
          name);
    }
    return Arrays.stream(values).mapToObj(value -> value / largest).toList();
  }

  private static Analysis<DespikedSpectrum> analysis(Run run) {
    TransientModel model =
        new TransientModel(
            run.get(DECAY).orElse(Double.NaN),
            run.get(RISE).orElse(Double.NaN),
            run.get(EPSILON),
            run.get(HIGH_CUT).orElse(Double.NaN),
            run.get(LOW_CUT).orElse(Double.NaN),
            response(run));
    DespikeOptions options =
        new DespikeOptions(
            run.get(SHAPE),
            run.get(METHOD),
            model,
            run.get(THRESHOLD),
            run.get(POLARITY),
            run.get(MAX_WIDTH),
            run.get(SATURATION).orElse(Double.NaN));
    ProtectedRanges ranges = run.get(PROTECT);
    return (spectrum, monitor) -> DespikedSpectrum.of(spectrum, options, ranges, monitor);
  }
}
