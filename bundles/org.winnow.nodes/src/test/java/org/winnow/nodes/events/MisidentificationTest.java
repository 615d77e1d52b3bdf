package org.winnow.nodes.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.winnow.io.table.Table;
import org.winnow.nodes.events.Trial.Amount;
import org.winnow.nodes.events.Trial.Errors;
import org.winnow.nodes.events.Trial.Noise;
import org.winnow.nodes.events.Trial.Signal;
import org.winnow.nodes.plot.Figure;
import org.winnow.nodes.plot.FigureRenderer;
import org.winnow.nodes.plot.Ink;
import org.winnow.nodes.plot.Page;
import org.winnow.nodes.plot.Panel;

class MisidentificationTest {
  private static final List<Signal> PAPERS = List.of(Signal.EVEN, Signal.ONE_BIN);
  private static final List<Signal> ALL = List.of(Signal.values());
  private static final double[] RATIOS = {0.1, 0.3, 1, 3, 10};

  @Test
  void defaultsComeWithinThreePointsOfTheOracle() {
    compare(PAPERS, Amount.EXACT, 1000, new double[] {0.1, 1, 10}, 3);
    compare(ALL, Amount.POISSON, 10_000, new double[] {0.1, 1}, 1);
  }

  @Test
  @Tag("study")
  void defaultsComeWithinThreePointsOfTheOracleEverywhere() {
    compare(PAPERS, Amount.EXACT, 1000, RATIOS, 20);
    compare(PAPERS, Amount.POISSON, 1000, RATIOS, 40);
    compare(ALL, Amount.POISSON, 10_000, RATIOS, 3);
  }

  /** Bursts of 25 to 50 events, at the limit of detection. */
  @Test
  @Tag("study")
  void faintBurstsComeWithinThreePointsToo() {
    compare(List.of(Signal.BURSTS), Amount.POISSON, 1000, new double[] {0.1, 0.3, 1}, 60);
  }

  @Test
  void theSummaryForeseesTheShareOnTheWrongPort() {
    for (Noise noise : Noise.values()) {
      for (Signal signal : Signal.values()) {
        Table summary = Trial.of(noise, signal, 10_000, 1, 3).summary("adaptive");
        assertThat(summary.numbers("expected_misidentified")[0])
            .as(noise + " " + signal)
            .isCloseTo(summary.numbers("wrong_port")[0], within(0.02));
      }
    }
  }

  @Test
  void theBoundedPublishedRuleKeepsASpikeInWholeNumberNoise() {
    Trial trial = Trial.of(Noise.WHOLE, Signal.ONE_BIN, 1000, 1, 1);
    assertThat(trial.errors("published").wrongPort()).isLessThan(0.05);
  }

  /** Draws the manual's version of the paper's figures 12 and 13, into the build folder. */
  @Test
  @Tag("study")
  void errorCurves() throws IOException {
    for (Signal signal : PAPERS) {
      List<Panel> panels = new ArrayList<>();
      panels.addAll(curves("True probabilities", signal, Trial::oracle));
      panels.addAll(curves("Published", signal, trial -> trial.errors("published")));
      panels.addAll(curves("Adaptive", signal, trial -> trial.errors("adaptive")));
      String name = signal == Signal.EVEN ? "even" : "localised";
      Figure figure = Figure.of("Peaked noise, " + name + " signal", Page.grid(3, panels));
      Path file =
          Files.createDirectories(Path.of("target")).resolve("event-noise-" + name + ".png");
      List<String> warnings = new ArrayList<>();
      Files.write(file, FigureRenderer.png(figure, warnings::add));
      assertThat(warnings).isEmpty();
    }
  }

  private static List<Panel> curves(String title, Signal signal, Function<Trial, Errors> measure) {
    List<ToDoubleFunction<Errors>> parts =
        List.of(Errors::lost, Errors::removed, Errors::misidentified);
    Panel[] panels = {
      Panel.of(title).y("|ΔS/S|").yRange(-0.03, 1.03),
      Panel.of(title).y("|Δη/η|").yRange(-0.03, 1.03),
      Panel.of(title).y("|Δf/f|").yRange(-0.01, 0.4)
    };
    int[] sizes = {10, 100, 1000, 10_000};
    for (int size = 0; size < sizes.length; size++) {
      int events = sizes[size];
      List<List<Errors>> errors =
          Arrays.stream(RATIOS)
              .mapToObj(
                  snr ->
                      trials(
                          Noise.PEAKED,
                          signal,
                          Amount.EXACT,
                          events,
                          snr,
                          events < 10_000 ? 10 : 3))
              .map(trials -> trials.stream().map(measure).toList())
              .toList();
      for (int part = 0; part < panels.length; part++) {
        ToDoubleFunction<Errors> value = parts.get(part);
        double[] means = errors.stream().mapToDouble(each -> mean(each, value)).toArray();
        panels[part] =
            panels[part].x("SNR").logX().line("η " + events, Ink.series(size), RATIOS, means);
      }
    }
    return List.of(panels);
  }

  private static void compare(
      List<Signal> signals, Amount amount, int events, double[] ratios, int seeds) {
    SoftAssertions softly = new SoftAssertions();
    for (Noise noise : Noise.values()) {
      for (Signal signal : signals) {
        for (double snr : ratios) {
          String name = noise + " " + signal + " " + amount + " " + events + " SNR " + snr;
          softly
              .assertThat(gaps(name, trials(noise, signal, amount, events, snr, seeds)))
              .as(name)
              .allMatch(gap -> Math.abs(gap) < 3);
        }
      }
    }
    softly.assertAll();
  }

  /** In points above the oracle: by bin, and by event. -Dfigures=true prints them. */
  private static List<Double> gaps(String name, List<Trial> trials) {
    List<Errors> ours = trials.stream().map(trial -> trial.errors("adaptive")).toList();
    List<Errors> oracle = trials.stream().map(Trial::oracle).toList();
    double byBin = 100 * (mean(ours, Errors::misidentified) - mean(oracle, Errors::misidentified));
    double byEvent = 100 * (mean(ours, Errors::wrongPort) - mean(oracle, Errors::wrongPort));
    if (Boolean.getBoolean("figures")) {
      System.out.printf("%s: %+.2f by bin, %+.2f by event%n", name, byBin, byEvent);
    }
    return List.of(byBin, byEvent);
  }

  private static List<Trial> trials(
      Noise noise, Signal signal, Amount amount, int events, double snr, int seeds) {
    return LongStream.rangeClosed(1, seeds)
        .mapToObj(seed -> Trial.of(noise, signal, events, snr, amount, seed))
        .toList();
  }

  private static double mean(List<Errors> errors, ToDoubleFunction<Errors> part) {
    return errors.stream().mapToDouble(part).filter(Double::isFinite).average().orElse(Double.NaN);
  }
}
