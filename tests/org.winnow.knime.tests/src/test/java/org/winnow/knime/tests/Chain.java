package org.winnow.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import org.winnow.nodes.Catalog;
import org.winnow.nodes.local.LocalRun;

/**
 * A template's analysis, done step by step on the command line.
 *
 * @param tables for each table that the template writes, the command's file in the bench
 */
record Chain(Bench bench, Map<String, String> tables) {
  private static final Map<String, Chain> EXAMPLES = new HashMap<>();

  /** What the template must give as it is saved. */
  static synchronized Chain onExampleData(String template) throws Exception {
    if (!EXAMPLES.containsKey(template)) {
      EXAMPLES.put(template, example(template, new Bench("example-" + template)));
    }
    return EXAMPLES.get(template);
  }

  private static Chain example(String template, Bench bench) throws Exception {
    String simulate = "example-data --no-plot --out example --instrument ";
    String data = "example/data.csv";
    switch (template) {
      case "denoising" -> {
        bench.winnow(simulate + "noisy-spectra");
        return denoising(bench, data, "peaks");
      }
      case "despiking" -> {
        bench.winnow(simulate + "interferogram");
        return despiking(bench, data);
      }
      case "peak-fitting" -> {
        bench.winnow(simulate + "cosima");
        Map<String, Object> given = cosimaVariables();
        String scale =
            " --mass-a %s --mass-b %s".formatted(given.get("mass_a"), given.get("mass_b"));
        return peakFitting(bench, data + " --shots " + given.get("shots"), scale);
      }
      case "event-noise" -> {
        bench.winnow(simulate + "fips --size 0.25");
        return eventNoise(bench, data, "example/support.csv");
      }
      case "light-scattering" -> {
        bench.winnow(simulate + "light-scattering --folder files");
        return lightScattering(bench, "files");
      }
      default -> throw new IllegalArgumentException(template);
    }
  }

  /** The flow variables that Example Data hands on in KNIME, but that a CSV file does not hold. */
  static Map<String, Object> cosimaVariables() {
    return LocalRun.of(Catalog.node("example-data")).set("instrument", "cosima").run().variables();
  }

  /** The result is "peaks" or "pulses". */
  static Chain denoising(Bench bench, String arguments, String result) throws Exception {
    String command = result.equals("peaks") ? "detect-peaks" : "time-pulses";
    return steps(
        bench,
        Map.of("denoised", "1/data", "summary", "1/summary", result, "2/" + result),
        "denoise " + arguments,
        command + " 1/data.csv");
  }

  static Chain despiking(Bench bench, String file) throws Exception {
    return steps(
        bench,
        pairs("despiked=1/data spikes=1/spikes summary=1/summary spectrum=2/spectrum"),
        "despike " + file,
        "transform-interferogram 1/data.csv");
  }

  static Chain peakFitting(Bench bench, String arguments, String scale) throws Exception {
    return steps(
        bench,
        pairs(
            "fitted=1/data summary=1/summary peaks=2/peaks candidates=2/candidates mass-scale=2/summary"),
        "fit-peaks " + arguments + scale,
        "calibrate-mass 1/peaks.csv" + scale);
  }

  static Chain eventNoise(Bench bench, String events, String rates) throws Exception {
    return steps(
        bench,
        pairs(
            "calibration=1/calibration sources=2/summary real=4/real noise=4/noise summary=4/summary"),
        "calibrate-noise " + events + " " + rates,
        "noise-model " + events + " 1/calibration.csv " + rates,
        "kde 2/events.csv 2/noise.csv",
        "separate 2/events.csv 3/density.csv 2/positions.csv");
  }

  static Chain lightScattering(Bench bench, String folder) throws Exception {
    return steps(
        bench,
        pairs(
            "particles=3/particles summary=4/summary by-time=4/by-time by-size=4/by-size mean-spectra=4/mean-spectra"),
        "ls-index " + folder,
        "ls-analyze 1/index.csv",
        "ls-categorize 2/particles.csv",
        "ls-summary 3/particles.csv 2/spectra.csv");
  }

  /** The folder holds the same tables, cell for cell and to the last digit, and no others. */
  void assertSameTables(Path results) throws IOException {
    assertThat(Folders.filesEndingIn(".csv", results)).hasSameSizeAs(tables.keySet());
    for (String name : tables.keySet()) {
      assertSameTable(name, results.resolve(name + ".csv"));
    }
  }

  void assertSameTable(String name, Path file) throws IOException {
    // These say where the input came from, which differs by design.
    String[] places = {"row key", "folder", "folder_absolute", "shots_source"};
    Csv expected = bench.csv(tables.get(name) + ".csv").normalised(places);
    Csv.read(file).normalised(places).assertSameAs(expected, file);
  }

  /** The same tables, and plots that are not blank. */
  void assertSameResults(Path results) throws IOException {
    assertSameTables(results);
    assertThat(Folders.filesEndingIn(".png", results))
        .isNotEmpty()
        .allSatisfy(
            plot ->
                assertThat(Pictures.colours(ImageIO.read(Path.of(plot).toFile())))
                    .isGreaterThan(50));
  }

  /** Step n writes to the folder n. */
  private static Chain steps(Bench bench, Map<String, String> tables, String... commands)
      throws Exception {
    for (int step = 1; step <= commands.length; step++) {
      bench.winnow(commands[step - 1] + " --no-plot --out " + step);
    }
    return new Chain(bench, tables);
  }

  private static Map<String, String> pairs(String text) {
    return Arrays.stream(text.split(" "))
        .map(pair -> pair.split("="))
        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
  }
}
