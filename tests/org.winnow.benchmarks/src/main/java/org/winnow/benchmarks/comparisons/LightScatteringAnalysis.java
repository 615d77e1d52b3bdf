package org.winnow.benchmarks.comparisons;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.DatasetCreationOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Array;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.winnow.benchmarks.Card;
import org.winnow.benchmarks.Comparison;
import org.winnow.benchmarks.Exchange;
import org.winnow.core.Monitor;
import org.winnow.io.particles.Constant;
import org.winnow.io.particles.DatasetLayout;
import org.winnow.io.particles.ParticleFiles;
import org.winnow.io.table.Cells;
import org.winnow.io.table.Table;
import org.winnow.nodes.Catalog;
import org.winnow.nodes.local.LocalRun;
import org.winnow.nodes.local.Results;

/**
 * The whole LS Analyzer, from the index to its tables, on Example Data's particles: 1,000 to a
 * file, with two acquisition settings. The files are hard links to two, so they stay cached.
 */
abstract class LightScatteringAnalysis implements Comparison<Results> {
  private static final int PER_FILE = 1000;
  private static final String FILES = "files";

  abstract int particles();

  abstract DatasetCreationOptions storage(int[] shape);

  /** One particle's trace or sticks, in the type that the files hold. */
  Object stored(Object particle) {
    return particle;
  }

  static Card card(String files) {
    return Card.of(
            "Light scattering, " + files, "h5py, only reading", "largest error of a diameter, %", 1)
        .withHeap(512);
  }

  @Override
  public List<Card> furtherCards() {
    return List.of(card().onTwoThreads());
  }

  @Override
  public void writeInputs(Exchange inputs, double scale) {
    Path example = inputs.folder().resolve("example");
    Table truth =
        LocalRun.of(Catalog.node("example-data"))
            .set("instrument", "light-scattering")
            .set("folder", example)
            .set("size", 2 * PER_FILE / 400.0)
            .run()
            .table("truth");
    List<Path> small = ParticleFiles.find(example, ParticleFiles.PATTERN, false);
    try {
      Path folder = Files.createDirectories(inputs.folder().resolve(FILES));
      for (int run = 0; run < particles() * scale / PER_FILE; run++) {
        Path file = folder.resolve(ParticleFiles.name("101015", run));
        if (run < 2) {
          merge(
              IntStream.iterate(run, i -> i < small.size(), i -> i + 2)
                  .mapToObj(small::get)
                  .toList(),
              file);
        } else {
          Files.createLink(file, folder.resolve(ParticleFiles.name("101015", run % 2)));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    inputs.put("dva_nm", truthOfFirstFile(truth));
  }

  @Override
  public Supplier<Results> prepare(Exchange inputs, Monitor monitor) {
    Table index =
        LocalRun.of(Catalog.node("ls-index"))
            .set("folder", inputs.folder().resolve(FILES))
            .run()
            .table("index");
    return LocalRun.of(Catalog.node("ls-analyze")).input(index).monitor(monitor)::run;
  }

  @Override
  public void writeAnswer(Results result, Exchange answer) {
    Table particles = result.table("particles");
    answer.put("particles", (double) particles.rowCount());
    answer.put("dva_nm", Arrays.copyOf(particles.numbers("dva_nm"), PER_FILE));
  }

  @Override
  public double accuracy(Exchange inputs, Exchange answer) {
    return 100 * largestError(inputs, answer.array("dva_nm"), inputs.array("dva_nm"));
  }

  @Override
  public void checkAgreement(Exchange inputs, Exchange ours, Exchange peers) {
    Comparison.require(
        ours.number("particles") == peers.number("particles"), "the numbers of particles differ");
    double apart = largestError(inputs, ours.array("dva_nm"), peers.array("dva_nm"));
    Comparison.require(apart < 0.02, "diameters differ by " + apart + " of their size");
  }

  private static double largestError(Exchange inputs, double[] found, double[] expected) {
    double[] truth = inputs.array("dva_nm");
    return IntStream.range(0, PER_FILE)
        .filter(i -> !Double.isNaN(truth[i]))
        .mapToDouble(i -> Math.abs(found[i] / expected[i] - 1))
        .max()
        .orElseThrow();
  }

  /** Example Data alternates its settings every 100 particles. NaN where there is no one pulse. */
  private static double[] truthOfFirstFile(Table truth) {
    double[] diameters = truth.numbers("truth_dva_nm");
    Cells categories = truth.cells("truth_category");
    return IntStream.range(0, diameters.length)
        .filter(i -> i / 100 % 2 == 0)
        .mapToDouble(
            i ->
                String.valueOf(categories.text(i)).matches("rotten|coincident")
                    ? Double.NaN
                    : diameters[i])
        .toArray();
  }

  private void merge(List<Path> parts, Path target) {
    try (WritableHdfFile merged = HdfFile.write(target);
        HdfFile first = new HdfFile(parts.get(0))) {
      for (Constant constant : Constant.values()) {
        merged.putAttribute(
            constant.nameInFile(), first.getAttribute(constant.nameInFile()).getData());
      }
      for (String name : List.of(DatasetLayout.LIGHT.name(), DatasetLayout.STICKS.name())) {
        List<Object> rows = new ArrayList<>();
        for (Path part : parts) {
          try (HdfFile file = new HdfFile(part)) {
            rows.addAll(List.of((Object[]) file.getDatasetByPath(name).getData()));
          }
        }
        rows.replaceAll(this::stored);
        Object[] data = rows.toArray((Object[]) Array.newInstance(rows.get(0).getClass(), 0));
        merged.putDataset(name, data, storage(first.getDatasetByPath(name).getDimensions()));
      }
    }
  }
}
