package org.winnow.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Runs the templates in KNIME's batch executor, as docs/templates.md says to. */
@NeedsKnime
class BatchTest {
  private static final String RESULTS = "my results/today";
  private static final int EXECUTION_FAILED = 4;

  @ParameterizedTest
  @FieldSource("org.winnow.knime.tests.Templates#NAMES")
  void onExampleData(String name) throws Exception {
    Bench bench = new Bench("batch-" + name);
    assertSucceeds(asSaved(bench, name));
    Chain.onExampleData(name).assertSameResults(bench.file(name + "/data/results"));
  }

  @Test
  void timesRealPulses() throws Exception {
    Bench bench = withRealFile("spectra/calorimeter-pulses.csv");
    assertSucceeds(onFiles(bench, "denoising", "in", "-workflow.variable=time_pulses,1,int"));
    Chain.denoising(bench, "in", "pulses").assertSameResults(bench.file(RESULTS));
  }

  @Test
  void denoisesARealPowerSpectrumWithSettingsFromOptions() throws Exception {
    Bench bench = withRealFile("spectra/schottky.csv");
    String[] options = {
      "-option=8,x,delta_f_Hz,String",
      "-option=8,y,power_1_frame,String",
      "-option=8,log,true,boolean"
    };
    assertSucceeds(onFiles(bench, "denoising", "in", options));
    Chain.denoising(bench, "in --x delta_f_Hz --y power_1_frame --log", "peaks")
        .assertSameResults(bench.file(RESULTS));
  }

  @Test
  void despikesARealRamanSpectrum() throws Exception {
    Bench bench = withRealFile("spikes/raman-graphene.txt");
    assertSucceeds(onFiles(bench, "despiking", "in"));
    Chain.despiking(bench, "in").assertSameResults(bench.file(RESULTS));
  }

  @Test
  void fitsRealIsotopesWithShotsFromAVariable() throws Exception {
    Bench bench = withRealFile("tof/titanium.csv");
    assertSucceeds(onFiles(bench, "peak-fitting", "in", "-workflow.variable=shots,116163,int"));
    Chain.peakFitting(bench, "in --shots 116163", "").assertSameResults(bench.file(RESULTS));
  }

  @Test
  void aPds3LabelsShotCountReachesTheFitter() throws Exception {
    Bench bench = new Bench("batch-pds3");
    Csv example = Chain.onExampleData("peak-fitting").bench().csv("example/data.csv");
    Signals.writePds3(
        bench.file("S.LBL"), example.numbers("bin"), example.numbers("counts"), 234567);
    assertSucceeds(onFiles(bench, "peak-fitting", "S.LBL"));
    assertThat(bench.csv(RESULTS + "/summary.csv").numbers("shots")).containsExactly(234567);
    Chain.peakFitting(bench, "S.LBL", "").assertSameResults(bench.file(RESULTS));
  }

  @Test
  void separatesEventsFromFiles() throws Exception {
    Bench bench = new Bench("batch-event-files");
    bench.winnow("example-data --instrument fips --size 0.1 --seed 2 --no-plot --out in");
    String rates = variable("rates", bench.file("in/support.csv"));
    assertSucceeds(onFiles(bench, "event-noise", "in/data.csv", rates));
    Chain.eventNoise(bench, "in/data.csv", "in/support.csv").assertSameResults(bench.file(RESULTS));
  }

  @Test
  void analysesAFolderOfParticles() throws Exception {
    Bench bench = new Bench("batch-particle-files");
    bench.winnow("example-data --instrument light-scattering --seed 2 --folder in --out truth");
    assertSucceeds(onFiles(bench, "light-scattering", "in"));
    Chain.lightScattering(bench, "in").assertSameResults(bench.file(RESULTS));
  }

  @Test
  void aMissingFileFailsWithOurMessage() throws Exception {
    Bench bench = new Bench("batch-missing");
    assertFails(bench, onFiles(bench, "despiking", "gone.csv"), "gone.csv does not exist");
  }

  @Test
  void aTableThatCannotBeFittedFailsWithOurMessage() throws Exception {
    Bench bench = new Bench("batch-unfit");
    Signals.write(bench.file("in.csv"), Signals.spectrum(500, 1));
    assertFails(bench, onFiles(bench, "peak-fitting", "in.csv"), "Bayesian Peak Fitter.*counts");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void withoutFontsTheTablesAreComplete() throws Exception {
    Bench bench = new Bench("batch-no-fonts");
    bench.removeFonts();
    Bench.Exit exit = asSaved(bench, "denoising");
    assertSucceeds(exit);
    assertThat(exit.log()).containsPattern("SVD Denoiser.*no fonts");
    Chain.onExampleData("denoising").assertSameTables(bench.file("denoising/data/results"));
  }

  /** A bench whose file "in" is a copy of the real one. */
  private static Bench withRealFile(String name) throws IOException {
    Path file = Installation.ROOT.resolveSibling("shared/data").resolve(name);
    assumeTrue(Files.exists(file), file + " is absent");
    Bench bench = new Bench("batch-" + file.getFileName());
    Files.copy(file, bench.file("in"));
    return bench;
  }

  private static Bench.Exit asSaved(Bench bench, String template) throws Exception {
    Folders.unzip(Templates.packed(template), bench.file(""));
    return bench.batch(bench.file(template), List.of());
  }

  private static Bench.Exit onFiles(Bench bench, String template, String input, String... more)
      throws Exception {
    List<String> options = new ArrayList<>(List.of(more));
    options.add("-workflow.variable=use_example,0,int");
    options.add(variable("input", bench.file(input)));
    options.add(variable("output", bench.file(RESULTS)));
    return bench.batch(Templates.packed(template), options);
  }

  private static String variable(String name, Path value) {
    return "-workflow.variable=" + name + "," + value + ",String";
  }

  private static void assertSucceeds(Bench.Exit exit) {
    assertThat(exit.code()).as(exit.log()).isZero();
  }

  private static void assertFails(Bench bench, Bench.Exit exit, String message) {
    assertThat(exit.code()).as(exit.log()).isEqualTo(EXECUTION_FAILED);
    assertThat(exit.log()).containsPattern("(WARN|ERROR).*" + message);
    assertThat(bench.file(RESULTS)).doesNotExist();
  }
}
