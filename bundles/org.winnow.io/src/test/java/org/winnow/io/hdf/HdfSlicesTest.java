package org.winnow.io.hdf;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HdfSlicesTest {
  private static final int[] SHAPE = {2, 3, 4};
  private static final int[] WORTH = {-100, 10, 1};

  @ParameterizedTest
  @CsvSource({"0,1,2", "0,2,1", "1,0,2", "1,2,0", "2,0,1", "2,1,0"})
  void shortsAndFloatsAreReadInAnyOrderOfAxes(
      int slice, int row, int column, @TempDir Path folder) {
    try (HdfSource source = HdfSource.open(write(folder.resolve("cube.h5")))) {
      short[] shorts = new short[SHAPE[row] * SHAPE[column]];
      float[][] floats = new float[SHAPE[row]][SHAPE[column]];
      source.slices("shorts", slice, row, column).read(1, shorts);
      source.slices("floats", slice, row, column).read(1, floats);
      var packedShorts = ByteBuffer.allocateDirect(2 * shorts.length).order(LITTLE_ENDIAN);
      var packedFloats = ByteBuffer.allocate(4 * shorts.length).order(LITTLE_ENDIAN);
      source.slices("shorts", slice, row, column).readPacked(1, packedShorts);
      source.slices("floats", slice, row, column).readPacked(1, packedFloats);
      for (int i = 0; i < shorts.length; i++) {
        int r = i / SHAPE[column];
        int c = i % SHAPE[column];
        int expected = WORTH[slice] + r * WORTH[row] + c * WORTH[column];
        assertThat(shorts[i]).isEqualTo((short) expected);
        assertThat(floats[r][c]).isEqualTo((float) expected);
        assertThat(packedShorts.getShort(2 * i)).isEqualTo((short) expected);
        assertThat(packedFloats.getFloat(4 * i)).isEqualTo((float) expected);
      }
    }
  }

  /** Each value spells its own place. */
  private static Path write(Path path) {
    short[][][] shorts = new short[2][3][4];
    float[][][] floats = new float[2][3][4];
    for (int i = 0; i < 24; i++) {
      int value = i / 12 * WORTH[0] + i / 4 % 3 * WORTH[1] + i % 4;
      shorts[i / 12][i / 4 % 3][i % 4] = (short) value;
      floats[i / 12][i / 4 % 3][i % 4] = value;
    }
    try (WritableHdfFile file = HdfFile.write(path)) {
      file.putDataset("shorts", shorts);
      file.putDataset("floats", floats);
    }
    return path;
  }
}
