package org.winnow.core.events;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class AxisTest {
  @Test
  void evenBinsReachHalfwayAndKeepTheirVacantPlaces() {
    Axis axis = Axis.through(new double[] {30, 10, 20, 60, 20, 70});
    assertThat(axis.centres()).containsExactly(10, 20, 30, 40, 50, 60, 70);
    assertThat(indices(axis, 4.9, 5, 14.9, 15, 75, 75.1, Double.NaN))
        .containsExactly(-1, 0, 0, 1, 6, -1, -1);
  }

  @Test
  void geometricBinsMeetHalfway() {
    Axis axis = Axis.through(new double[] {1, 2, 4, 8, 16});
    assertThat(indices(axis, 0.4, 1.4, 2.9, 3, 11, 20, 21, Double.NaN))
        .containsExactly(-1, 0, 1, 2, 3, 4, -1, -1);
  }

  @Test
  void aLongGapIsInNoBin() {
    Axis axis = Axis.through(new double[] {1, 2, 3, 1000.3, 1001.3});
    assertThat(indices(axis, 3.4, 3.6, 999.7, 999.9)).containsExactly(2, -1, -1, 3);
  }

  @Test
  void valuesBeyondTheRangeOfAnIntAreOutside() {
    double infinity = Double.POSITIVE_INFINITY;
    assertThat(indices(Axis.regular(0, 1, 3), -infinity, -1e12, -1.7, -0.6, 1e12, infinity))
        .containsOnly(Axis.OUTSIDE);
  }

  private static int[] indices(Axis axis, double... values) {
    int[] single = Arrays.stream(values).mapToInt(axis::index).toArray();
    int[] bulk = new int[values.length];
    assertThat(axis.indices(values, 0, values.length, bulk))
        .isEqualTo(Arrays.stream(single).filter(bin -> bin == Axis.OUTSIDE).count());
    assertThat(bulk).containsExactly(single);
    return single;
  }
}
