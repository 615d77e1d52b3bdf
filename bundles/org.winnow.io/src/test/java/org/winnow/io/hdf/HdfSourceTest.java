package org.winnow.io.hdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.winnow.io.BadFileException;
import org.winnow.io.SharedData;

class HdfSourceTest {
  @TempDir Path folder;
  private Path path;

  @BeforeEach
  void write() {
    path = folder.resolve("run.h5");
    try (WritableHdfFile file = HdfFile.write(path)) {
      file.putAttribute("operator", "night shift");
      file.putGroup("raw")
          .putDataset("counts", new short[][] {{1, 2, 3}, {4, 5, -6}})
          .putAttribute("gain", 2.5f);
    }
  }

  @Test
  void readsDatasetsBoxesAndAttributes() {
    try (HdfSource source = HdfSource.open(path)) {
      assertThat(source.numbers("/raw/counts")).containsExactly(1, 2, 3, 4, 5, -6);
      assertThat(source.numbers("raw/counts", new long[] {0, 1}, new int[] {2, 2}))
          .containsExactly(2, 3, 5, -6);
      assertThat(source.numbers("raw/counts@gain")).containsExactly(2.5);
      assertThat(source.values("@operator")).containsExactly("night shift");
    }
  }

  @Test
  void anAbsentNameListsTheContentWithShapes() {
    try (HdfSource source = HdfSource.open(path)) {
      assertThatThrownBy(() -> source.numbers("raw/counts/deeper"))
          .isInstanceOf(BadFileException.class)
          .hasMessageContainingAll("run.h5", "raw/counts [2 x 3]", "raw/counts@gain");
    }
  }

  @Test
  void aFileCutShortIsNamed() throws IOException {
    Files.write(path, Arrays.copyOf(Files.readAllBytes(path), 60));
    assertThatThrownBy(
            () -> {
              try (HdfSource source = HdfSource.open(path)) {
                source.contents();
              }
            })
        .isInstanceOf(BadFileException.class)
        .hasMessageContaining("run.h5 is damaged");
  }

  @Test
  void listsATofwerkFileAndReadsABoxOfItsChunks() {
    try (HdfSource source = HdfSource.open(SharedData.file("formats/tofwerk-gold.h5"))) {
      assertThat(source.describe()).contains("FullSpectra/TofData [1 x 1 x 200 x 41984]");
      double[] box =
          source.numbers(
              "FullSpectra/TofData", new long[] {0, 0, 7, 0}, new int[] {1, 1, 2, 41984});
      // By h5py.
      assertThat(Arrays.stream(box).sum()).isEqualTo(34615.45821028948);
    }
  }
}
