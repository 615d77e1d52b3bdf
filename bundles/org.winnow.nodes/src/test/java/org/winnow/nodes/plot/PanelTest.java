package org.winnow.nodes.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class PanelTest {
  private static final Panel EMPTY = Panel.of("");

  @Test
  void thinningKeepsSpikesGapsAndEnds() {
    double[] y = new double[1_000_003];
    y[123_457] = 9;
    y[123_458] = -7;
    y[900_001] = Double.NaN;
    Layer line = only(EMPTY.line("", Ink.DATA, y));
    assertThat(line.column(0)).hasSizeLessThan(20_000).isSorted();
    assertThat(line.column(0)).contains(0, 123_457, 123_458, 900_001, 1_000_002);
  }

  @Test
  void aThinnedScatterKeepsItsOutlier() {
    double[] x = Gallery.even(0, 1, 200_000);
    double[] y = new double[x.length];
    y[77_777] = 5;
    assertThat(only(EMPTY.points("", Ink.DATA, x, y)).column(1))
        .hasSizeLessThan(17_000)
        .contains(5);
  }

  @Test
  void aLargeImageShrinksAndKeepsItsHotPixel() {
    double[][] z = new double[1001][999];
    z[1000][998] = 3;
    Layer image = only(EMPTY.heatMap("", Gallery.even(0, 1, 1000), Gallery.even(0, 1, 1002), z));
    assertThat(image.column(2).length).isLessThanOrEqualTo(1 << 18);
    assertThat(image.column(2)[image.column(2).length - 1]).isEqualTo(3);
    assertThat(image.column(0)).startsWith(0).endsWith(1);
  }

  @Test
  void layersCopyTheirArrays() {
    double[] y = {1, 2};
    Panel panel = EMPTY.line("", Ink.DATA, y);
    y[0] = 5;
    assertThat(only(panel).column(1)).containsExactly(1, 2);
    assertThat(EMPTY.layers()).isEmpty();
  }

  @Test
  void columnsOfUnequalLengthAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> EMPTY.line("", Ink.DATA, new double[2], new double[3]));
  }

  @Test
  void theContourOfAConeIsACircle() {
    double[] axis = Gallery.even(-2, 2, 81);
    double[][] z = new double[axis.length][];
    for (int row = 0; row < z.length; row++) {
      double y = axis[row];
      z[row] = Gallery.map(axis, x -> Math.hypot(x, y));
    }
    Layer segments = only(EMPTY.contours("", Ink.DATA, axis, axis, z, 1.23));
    double[] x = segments.column(0);
    double[] y = segments.column(1);
    double length = 0;
    for (int i = 0; i < x.length; i += 3) {
      assertThat(Math.hypot(x[i], y[i])).isCloseTo(1.23, within(1e-3));
      length += Math.hypot(x[i + 1] - x[i], y[i + 1] - y[i]);
    }
    assertThat(length).isCloseTo(2 * Math.PI * 1.23, within(0.01));
  }

  @Test
  void barsStackByCategoryWhateverTheirOrder() {
    Panel panel =
        EMPTY
            .stackedBars("", Ink.DATA, List.of("a", "b"), new double[] {1, 2})
            .stackedBars("", Ink.DATA, List.of("b", "a"), new double[] {10, -20});
    assertThat(new Bars(panel.layers()).of(panel.layers().get(1)))
        .extracting(Bars.Box::top)
        .containsExactly(12.0, -20.0);
  }

  private static Layer only(Panel panel) {
    return panel.layers().get(0);
  }
}
