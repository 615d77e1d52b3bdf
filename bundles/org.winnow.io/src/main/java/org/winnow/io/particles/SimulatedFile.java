package org.winnow.io.particles;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.DatasetCreationOptions;
import io.jhdf.exceptions.HdfException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import org.winnow.io.BadFileException;
import org.winnow.io.hdf.HdfSource;

/** Writes simulated particles in the default layout, marked so that they are known again. */
public final class SimulatedFile {
  /** The name of the dataset with each particle's time, in Unix seconds. */
  public static final String TIME = "Time";

  private static final String MARK = "SimulatedByWinnow";

  private SimulatedFile() {}

  /** Whether {@link #write} made the file. */
  public static boolean isSimulated(Path path) {
    try (HdfSource file = HdfSource.open(path)) {
      return file.find("@" + MARK).isPresent();
    } catch (BadFileException foreign) {
      return false;
    }
  }

  /**
   * Replaces the file, which appears whole or not at all.
   *
   * @param light by particle and sample
   * @param sticks by particle, bin and m/z
   */
  public static void write(
      Path path,
      Map<Constant, Double> constants,
      double[] times,
      float[][] light,
      float[][][] sticks) {
    try {
      Path folder = Files.createDirectories(path.toAbsolutePath().resolveSibling(""));
      Path scratch = Files.createTempDirectory(folder, ".winnow");
      Path draft = scratch.resolve("draft");
      try {
        try (WritableHdfFile file = HdfFile.write(draft)) {
          file.putAttribute(MARK, 1);
          constants.forEach((constant, value) -> file.putAttribute(constant.nameInFile(), value));
          file.putDataset(TIME, times);
          file.putDataset(DatasetLayout.LIGHT.name(), light);
          var packed =
              DatasetCreationOptions.builder()
                  .chunkDimensions(1, sticks[0].length, sticks[0][0].length);
          file.putDataset(DatasetLayout.STICKS.name(), sticks, packed.deflate(1).build());
        }
        Files.move(draft, path, StandardCopyOption.REPLACE_EXISTING);
      } finally {
        Files.deleteIfExists(draft);
        Files.delete(scratch);
      }
    } catch (IOException | HdfException e) {
      throw new BadFileException(
          "Cannot write " + path + ". Choose a folder that you may write to, with free space.", e);
    }
  }
}
