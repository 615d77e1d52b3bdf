package org.winnow.core.particles;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.winnow.core.particles.PackedSticks.Type;

/** Each kind of storage against the definitions, on whole numbers whose sums are exact. */
class StickMatrixTest {
  @ParameterizedTest
  @CsvSource({"2,1,0,2", "70,3,0,25", "151,90,7,25", "9,2500,1,3", "700,7,699,1", "33,64,1,32"})
  void everyStorageGivesTheSumsAsDefined(int bins, int width, int offset, int window) {
    short[] shorts = new short[bins * width];
    float[][] floats = new float[bins][width];
    StickMatrix ofShorts = StickMatrix.of(shorts, bins, true);
    StickMatrix ofFloats = StickMatrix.of(floats);
    Random random = new Random(bins);
    for (double filled : new double[] {1, 0.01, 0}) {
      double[][] doubles = new double[bins][width];
      for (int i = 0; i < shorts.length; i++) {
        shorts[i] = (short) (random.nextDouble() < filled ? random.nextInt(-300, 100) : 0);
        floats[i / width][i % width] = shorts[i];
        doubles[i / width][i % width] = shorts[i];
      }
      for (StickMatrix matrix : new StickMatrix[] {ofShorts, ofFloats, StickMatrix.of(doubles)}) {
        assertSums(matrix.sums(offset, window), doubles, offset, window);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "2,1,0,2",
    "70,3,0,25",
    "151,90,7,25",
    "9,2500,1,3",
    "700,7,699,1",
    "64,5,1,32",
    "65,1,0,40",
    "31,45,3,9"
  })
  void packedSticksOfEveryTypeAndFillingMatchTheDefinitions(
      int bins, int width, int offset, int window) {
    Random random = new Random(bins);
    for (Type type : Type.values()) {
      var packed = new PackedSticks(type, bins, width);
      for (double filled : new double[] {1, 0.01, 0.2, 0}) {
        double[][] rows = new double[bins][width];
        for (double[] row : rows) {
          Arrays.setAll(row, column -> random.nextDouble() < filled ? draw(type, random) : 0);
        }
        refill(packed, type, rows);
        assertSums(packed.sums(offset, window), rows, offset, window);
        double[] sums = new double[bins];
        packed.addColumn(width - 1, 0.5, 4, sums);
        assertThat(sums)
            .containsExactly(
                Arrays.stream(rows).mapToDouble(row -> 4 * row[width - 1] - 2).toArray());
      }
    }
  }

  /** Single bits among them, which a search for filled cells is likeliest to miss. */
  private static double draw(Type type, Random random) {
    int bits = random.nextBoolean() ? 1 << random.nextInt(16) : random.nextInt(1 << 16);
    return switch (type) {
      case INT16 -> (short) bits;
      case UINT16 -> bits;
      case INT32 -> (short) bits * 65_536.0;
      case FLOAT32 -> (short) bits / 8.0;
    };
  }

  private static void refill(PackedSticks packed, Type type, double[][] rows) {
    packed.refill(
        bytes -> {
          bytes.order(ByteOrder.LITTLE_ENDIAN);
          for (double value : Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray()) {
            switch (type) {
              case FLOAT32 -> bytes.putFloat((float) value);
              case INT32 -> bytes.putInt((int) value);
              default -> bytes.putShort((short) (int) value);
            }
          }
        });
  }

  @Test
  void shortsKeepTheirWholeRange() {
    short[] bits = {0, -1, -1};
    assertSums(
        StickMatrix.of(bits, 3, false).sums(0, 3), new double[][] {{0}, {65535}, {65535}}, 0, 3);
    assertThat(StickMatrix.of(bits, 3, false).at(1, 0)).isEqualTo(65535);
    assertThat(StickMatrix.of(bits, 3, true).at(1, 0)).isEqualTo(-1);
  }

  @Test
  void aFloatThatIsNotFiniteMarksItsColumnWhereverItIs() {
    for (float bad : new float[] {Float.NaN, Float.NEGATIVE_INFINITY, Float.POSITIVE_INFINITY}) {
      for (int bin = 0; bin < 50; bin++) {
        float[][] floats = new float[50][100];
        floats[bin][1] = bad;
        assertThat(StickMatrix.of(floats).sums(0, 5).highest()).startsWith(0, Double.NaN, 0);
        for (double background : new double[] {0, -2}) {
          double[][] rows = new double[50][9];
          Arrays.stream(rows).forEach(row -> Arrays.fill(row, background));
          rows[bin][1] = bad;
          var packed = new PackedSticks(Type.FLOAT32, 50, 9);
          refill(packed, Type.FLOAT32, rows);
          assertThat(packed.sums(0, 5).highest()).startsWith(background, Double.NaN, background);
          assertThat(packed.sums(0, 5, column -> false).highest()[1]).isNaN();
        }
      }
    }
  }

  private static void assertSums(StickMatrix.Sums sums, double[][] rows, int offset, int window) {
    for (int each = 0; each < rows[0].length; each++) {
      int column = each;
      IntToDoubleFunction rise = bin -> rows[bin][column] - rows[offset][column];
      double[] expected = {
        IntStream.range(offset, offset + window).mapToDouble(rise).sum(),
        IntStream.range(offset, offset + window).mapToDouble(rise).map(d -> d * d).sum(),
        IntStream.range(rows.length - window, rows.length).mapToDouble(rise).sum(),
        IntStream.range(offset, rows.length)
            .mapToDouble(bin -> rows[bin][column])
            .max()
            .orElseThrow()
      };
      assertThat(expected)
          .containsExactly(
              sums.first()[column],
              sums.firstSquares()[column],
              sums.last()[column],
              sums.highest()[column]);
    }
  }
}
