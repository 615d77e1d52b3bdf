package org.winnow.nodes.denoise;

import java.util.List;
import java.util.Locale;
import org.winnow.core.pulses.Pulse;
import org.winnow.core.pulses.PulseTimer;
import org.winnow.core.pulses.PulseTimer.Polarity;
import org.winnow.nodes.api.Category;
import org.winnow.nodes.api.Field;
import org.winnow.nodes.api.Node;
import org.winnow.nodes.api.Range;
import org.winnow.nodes.api.Setting;
import org.winnow.nodes.plot.Ink;
import org.winnow.nodes.plot.Page;
import org.winnow.nodes.plot.Panel;
import org.winnow.nodes.spectra.Spectrum;
import org.winnow.nodes.spectra.SpectrumNode;

/** Declares the Pulse Timer. */
final class TimePulsesNode {
  private record Timed(Spectrum trace, Pulse pulse) {
    double at(double place) {
      return trace.xAt(place);
    }

    double duration(Pulse.Edge edge) {
      return Math.abs(at(edge.high()) - at(edge.low()));
    }
  }

  private static final Setting<Polarity> POLARITY =
      Setting.choice("polarity", "Polarity", Polarity.AUTO)
          .help("Which way pulses leave the baseline. auto takes each trace's larger excursion.");
  private static final Setting<Double> MIN_SNR =
      Setting.number("min-snr", "Least signal-to-noise ratio", 5)
          .within(Range.atLeast(0))
          .help("A smaller amplitude, in standard deviations of the baseline, is no pulse.");

  private static final List<Field<Timed>> PULSES =
      List.of(
          Field.number(
              "onset",
              "Where the line through the leading edge's 10% and 30% points meets the baseline.",
              t -> t.at(t.pulse.onset())),
          Field.number(
              "edge_time",
              "The leading edge's time between 10% and 90%: a negative pulse's fall time.",
              t -> t.duration(t.pulse.leading())),
          Field.number(
              "decay_time",
              "The trailing edge's time between 90% and 10%; missing if the trace ends first.",
              t -> t.duration(t.pulse.trailing())),
          Field.number("time_10", "The leading edge at 10%.", t -> t.at(t.pulse.leading().low())),
          Field.number("time_50", "The leading edge at 50%.", t -> t.at(t.pulse.leading().half())),
          Field.number("time_90", "The leading edge at 90%.", t -> t.at(t.pulse.leading().high())),
          Field.number("time_peak", "The extreme point.", t -> t.at(t.pulse.extreme())),
          Field.number(
              "amplitude",
              "The extreme less the baseline, with its sign.",
              t -> t.pulse.amplitude()));
  private static final List<Field<Timed>> SUMMARY =
      List.of(
          Field.text(
              "polarity",
              "'positive' or 'negative'.",
              t -> Setting.spell(t.pulse.amplitude() > 0 ? Polarity.POSITIVE : Polarity.NEGATIVE)),
          Field.number("baseline", "The median before the pulse.", t -> t.pulse.baseline()),
          Field.number("sigma", "The baseline's standard deviation.", t -> t.pulse.noise()));

  private static final Node.Builder DECLARED =
      Node.named("time-pulses", "Pulse Timer", Category.DENOISING)
          .help(
              "Measures the onset and the 10%-90% time of the pulse in each trace.",
              """
              Each trace must begin on its baseline; its largest pulse, positive or negative, is
              timed between samples. Times are in x units. Run the SVD Denoiser first for weak
              pulses; its result is picked up by itself.""")
          .section("Pulses", POLARITY, MIN_SNR);

  static final Node NODE =
      SpectrumNode.of(DECLARED, Timed.class)
          .preferring("denoised", "despiked")
          .records("pulses", "One row for each pulse that was timed.", List::of, PULSES)
          .summary("The polarity and baseline of each trace.", SUMMARY)
          .plot(TimePulsesNode::pages)
          .run(
              run ->
                  (trace, monitor) ->
                      new Timed(
                          trace, PulseTimer.time(trace.y(), run.get(POLARITY), run.get(MIN_SNR))));

  private TimePulsesNode() {}

  private static List<Page> pages(Timed timed) {
    Pulse pulse = timed.pulse();
    Pulse.Edge edge = pulse.leading();
    double margin = Math.max(3, edge.high() - pulse.onset());
    String title =
        String.format(
            Locale.ROOT,
            "Onset %.6g, edge time %.3g",
            timed.at(pulse.onset()),
            timed.duration(edge));
    Panel closeUp =
        panel("Leading edge", timed)
            .xRange(timed.at(pulse.onset() - margin), timed.at(edge.high() + margin));
    return List.of(Page.of(panel(title, timed), closeUp));
  }

  private static Panel panel(String title, Timed timed) {
    Pulse pulse = timed.pulse();
    double[] times = {timed.at(pulse.leading().low()), timed.at(pulse.leading().high())};
    double[] levels = {
      pulse.baseline() + 0.1 * pulse.amplitude(), pulse.baseline() + 0.9 * pulse.amplitude()
    };
    return Panel.of(title)
        .x(timed.trace().axisName())
        .y(timed.trace().valueName())
        .line("", Ink.RESULT, timed.trace().x(), timed.trace().y())
        .horizontalLine("baseline", Ink.BACKGROUND, pulse.baseline())
        .verticalLine("onset", Ink.GUIDE, timed.at(pulse.onset()))
        .points("10% and 90%", Ink.HIGHLIGHT, times, levels);
  }
}
