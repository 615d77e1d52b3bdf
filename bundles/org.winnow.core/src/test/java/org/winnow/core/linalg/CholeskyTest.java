package org.winnow.core.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class CholeskyTest {
  /** L·Lᵀ for L = [[2], [6, 1], [-8, 5, 3]], as its lower triangle. */
  private static final double[][] MATRIX = {{4}, {12, 37}, {-16, -43, 98}};

  @Test
  void aSoundMatrixGivesTheClosedForms() {
    for (Cholesky factor : List.of(Cholesky.of(MATRIX), Cholesky.floored(MATRIX))) {
      assertThat(factor.solve(new double[] {-20, -43, 192}))
          .containsExactly(new double[] {1, 2, 3}, within(1e-12));
      assertThat(factor.inverse()[2])
          .containsExactly(new double[] {19.0 / 9, -5.0 / 9, 1.0 / 9}, within(1e-12));
      assertThat(factor.inverse()[0])
          .containsExactly(new double[] {1777.0 / 36, -122.0 / 9, 19.0 / 9}, within(1e-12));
      assertThat(factor.logDeterminant()).isCloseTo(Math.log(36), within(1e-12));
    }
  }

  @Test
  void distanceUndoesDisplacement() {
    double[] centre = {1, 1, 1};
    double[] point = new double[3];
    Cholesky factor = Cholesky.of(MATRIX);
    factor.displace(centre, 2, new double[] {1, 2, 3}, point);
    assertThat(point).containsExactly(5, 17, 23);
    assertThat(factor.distance(point, centre, new double[3])).isCloseTo(4 * 14, within(1e-12));
  }

  @Test
  void dampingRaisesTheDiagonalByItsShare() {
    assertThat(Cholesky.damped(new double[][] {{2}, {1, 2}}, 0.5).logDeterminant())
        .isCloseTo(Math.log(3 * 3 - 1), within(1e-12));
  }

  @Test
  void aSingularMatrixStillSolvesWhatItCan() {
    double[][] ones = {{1}, {1, 1}};
    for (Cholesky factor : List.of(Cholesky.of(ones), Cholesky.floored(ones))) {
      assertThat(Arrays.stream(factor.solve(new double[] {3, 3})).sum()).isCloseTo(3, within(1e-9));
    }
  }

  @Test
  void aNegativeMatrixIsRefused() {
    double[][] negative = {{-1}};
    assertThatThrownBy(() -> Cholesky.of(negative)).isInstanceOf(IllegalArgumentException.class);
  }
}
