package org.winnow.nodes.peaks;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.winnow.core.peaks.mass.Calibration;
import org.winnow.core.peaks.mass.Calibration.Match;
import org.winnow.core.peaks.mass.MassScale;
import org.winnow.nodes.plot.Ink;
import org.winnow.nodes.plot.Page;
import org.winnow.nodes.plot.Panel;

/**
 * One spectrum's calibration, or the reason why it has none.
 *
 * @param doubtful whether another scale would suit the peaks nearly as well
 */
record CalibratedGroup(
    @Nullable Calibration calibration,
    List<CalibratedPeak> peaks,
    String source,
    boolean doubtful,
    String status) {
  private static final int MAX_LABELS = 40;

  double of(ToDoubleFunction<Calibration> value) {
    return calibration == null ? Double.NaN : value.applyAsDouble(calibration);
  }

  int used() {
    return calibration == null ? 0 : calibration.used().size();
  }

  int rejected() {
    return calibration == null ? 0 : calibration.lines().size() - used();
  }

  Page page() {
    if (calibration == null) {
      return Page.of(Panel.of("No calibration"));
    }
    MassScale scale = calibration.scale();
    Panel spectrum =
        Panel.of(String.format(Locale.ROOT, "t = %.7g + %.7g·sqrt(m/q)", scale.a(), scale.b()))
            .x("m/q")
            .y("area")
            .logY()
            .sticks(
                "",
                Ink.RESULT,
                peaks.stream().mapToDouble(CalibratedPeak::mass).toArray(),
                peaks.stream().mapToDouble(peak -> peak.arrival().strength()).toArray());
    List<CalibratedPeak> labelled =
        peaks.stream()
            .filter(peak -> !peak.candidates().isEmpty())
            .sorted((a, b) -> Double.compare(b.arrival().strength(), a.arrival().strength()))
            .limit(MAX_LABELS)
            .toList();
    for (CalibratedPeak peak : labelled) {
      String name = peak.candidates().get(0).ion().name();
      spectrum = spectrum.label(name, peak.mass(), peak.arrival().strength());
    }
    List<Match> used = calibration.used();
    Panel residuals = Panel.of("").x("m/q").y("residual in position").height(0.6);
    residuals = points(residuals.horizontalLine("", Ink.GUIDE, 0), "used", Ink.RESULT, used, scale);
    if (rejected() > 0) {
      Set<Match> kept = Set.copyOf(used);
      List<Match> others = calibration.lines().stream().filter(m -> !kept.contains(m)).toList();
      residuals = points(residuals, "rejected", Ink.NOISE, others, scale);
    }
    return Page.of(spectrum, residuals);
  }

  private static Panel points(
      Panel panel, String name, Ink ink, List<Match> lines, MassScale scale) {
    return panel.errorBars(
        name,
        ink,
        lines.stream().mapToDouble(line -> line.ion().mass()).toArray(),
        lines.stream().mapToDouble(line -> line.residual(scale)).toArray(),
        lines.stream().mapToDouble(line -> line.residual(scale) - line.arrival().error()).toArray(),
        lines.stream()
            .mapToDouble(line -> line.residual(scale) + line.arrival().error())
            .toArray());
  }
}
