package org.winnow.nodes.peaks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.winnow.io.table.Table;
import org.winnow.nodes.local.LocalRun;
import org.winnow.nodes.testing.SharedData;
import org.winnow.nodes.testing.Tables;

/** Public measurements, fitted with no setting touched. */
class MeasuredSpectraTest {
  @Test
  void titaniumGivesFiveIsotopesWithTheCountedAreas() {
    double[] counted = {1937, 1792, 13_895, 1411, 1265};
    double[] areas =
        Arrays.stream(peaks("titanium.csv").numbers("area")).filter(a -> a > 30).toArray();
    assertThat(areas).hasSameSizeAs(counted);
    for (int i = 0; i < areas.length; i++) {
      assertThat(areas[i]).isCloseTo(counted[i], withinPercentage(5));
    }
  }

  /** The places are the highest bins of the seven lines that stand clear of any tail. */
  @Test
  void mass62GivesItsLinesAndNoRowDownTheirTails() {
    Table data = SharedData.table("tof/mass-62.txt");
    double[] x = data.numbers(data.schema().get(0).name());
    double[] places =
        IntStream.of(361, 477, 541, 793, 885, 954, 1147).mapToDouble(i -> x[i]).toArray();
    Table peaks = peaks("mass-62.txt");
    // The measurement's author fits one more line, on a tail.
    assertThat(peaks.rowCount()).isBetween(7L, 8L);
    assertThat(Tables.head(peaks, 7).numbers("position"))
        .containsExactly(places, within(2 * (x[1] - x[0])));
    assertThat(Arrays.stream(peaks.numbers("area")).filter(area -> area > 500)).hasSize(5);
  }

  private static Table peaks(String name) {
    return LocalRun.of(FitPeaksNode.NODE)
        .input(SharedData.table("tof/" + name))
        .withoutPlot()
        .run()
        .table("peaks");
  }
}
