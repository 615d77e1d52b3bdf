package org.winnow.io.hdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.winnow.io.Reads;
import org.winnow.io.read.DataFile;

class HdfTableTest {
  @TempDir Path folder;
  private Path path;

  @BeforeEach
  void write() {
    path = folder.resolve("run.dat");
    try (WritableHdfFile file = HdfFile.write(path)) {
      file.putAttribute("shots", 500);
      file.putDataset("mass", new double[] {1.5, 2.5, 3.5}).putAttribute("unit", "u");
      file.putDataset("stamp", new long[] {9007199254740993L, 2, 3});
      file.putDataset("wide", new int[][][] {{{1, 2, 3}, {4, 5, 6}}});
      file.putDataset("tall", new float[][] {{1, 2}, {3, 4}, {5, 6}});
      file.putDataset("square", new int[][] {{1, 2}, {3, 4}});
      file.putDataset("cube", new int[2][2][2]);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "mass, stamp | mass=[1.5, 2.5, 3.5] stamp=[9007199254740993, 2, 3]",
        "tall | tall_1=[1.0, 3.0, 5.0] tall_2=[2.0, 4.0, 6.0]",
        "mass,tall | mass=[1.5, 2.5, 3.5] tall_1=[1.0, 3.0, 5.0] tall_2=[2.0, 4.0, 6.0]",
        "/wide | spectrum=[1, 1, 1, 2, 2, 2] x=[0.0, 1.0, 2.0, 0.0, 1.0, 2.0] y=[1.0, 2.0, 3.0, 4.0, 5.0, 6.0]",
        "mass,wide | spectrum=[1, 1, 1, 2, 2, 2] x=[1.5, 2.5, 3.5, 1.5, 2.5, 3.5] y=[1.0, 2.0, 3.0, 4.0, 5.0, 6.0]"
      })
  void datasetsAreReadByPath(String names, String expected) {
    assertThat(Reads.show(Reads.read(path, "table=" + names).data())).isEqualTo(expected);
  }

  @Test
  void attributesAreMetadata() {
    DataFile file = Reads.read(path, "table=mass");
    assertThat(Reads.notes(file)).contains("mass@unit=u", "@shots=500");
    assertThat(file.variables()).containsEntry("shots", 500);
  }

  @Test
  void whatIsNoTableIsExplained() {
    assertThatThrownBy(() -> Reads.read(path)).hasMessageContainingAll("--table", "tall [3 x 2]");
    assertThatThrownBy(() -> Reads.read(path, "table=cube")).hasMessageContaining("two dimensions");
    assertThatThrownBy(() -> Reads.read(path, "table=square")).hasMessageContaining("--layout");
    assertThatThrownBy(() -> Reads.read(path, "table=mass,square", "layout=columns"))
        .hasMessageContaining("do not make one table");
  }
}
