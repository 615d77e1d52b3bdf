package org.winnow.nodes.family;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.winnow.core.BadInputException;
import org.winnow.core.random.Seeds;
import org.winnow.nodes.api.Run;
import org.winnow.nodes.api.TableWriter;

/** One run of Example Data, as an instrument sees it. Plot and progress go through the run. */
public record Simulation(Run run) {
  /** The seed of a numbered piece, so that a larger example begins like a smaller one. */
  public long seed(long piece) {
    return Seeds.derive(run.get(ExampleData.SEED), piece);
  }

  /** The instrument's usual number of spectra, events or particles, times the size setting. */
  public int scaled(int usual) {
    return (int) Math.max(1, Math.round(usual * run.get(ExampleData.SIZE)));
  }

  /** The folder for an instrument's files: the user's, or a new temporary one. It may not exist. */
  public Path folder() {
    try {
      return run.get(ExampleData.FOLDER).isEmpty()
          ? Files.createTempDirectory("winnow-example")
          : run.path(ExampleData.FOLDER);
    } catch (IOException e) {
      throw new BadInputException(
          "Cannot make a temporary folder. Set " + ExampleData.FOLDER.mention() + ".", e);
    }
  }

  /** Refuses to replace a file that Example Data did not write. */
  public void checkReplaceable(Path file, Predicate<Path> isExample) {
    if (Files.exists(file) && !isExample.test(file)) {
      throw BadInputException.of(
          "%s exists, and Example Data did not write it. Choose another %s.",
          file, ExampleData.FOLDER.mention());
    }
  }

  public TableWriter<Void> data() {
    return run.writer(ExampleData.DATA);
  }

  public TableWriter<Void> truth() {
    return run.writer(ExampleData.TRUTH);
  }

  public TableWriter<Void> support() {
    return run.writer(ExampleData.SUPPORT);
  }
}
