package org.winnow.nodes.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TicksTest {
  @Test
  void aCommonPowerOfTenMovesToTheAxisTitle() {
    Ticks tiny = Ticks.linear(-1e-12, 3e-12, 4);
    assertThat(labels(tiny)).containsExactly("−1", "0", "1", "2", "3");
    assertThat(tiny.note()).isEqualTo("×10⁻¹²");
    assertThat(Ticks.linear(0, 4e12, 4).note()).isEqualTo("×10¹²");
  }

  @Test
  void soDoesALargeOffset() {
    Ticks ticks = Ticks.linear(245_000_000, 245_000_020, 4);
    assertThat(labels(ticks)).containsExactly("0", "5", "10", "15", "20");
    assertThat(ticks.note()).isEqualTo("+ 245000000");
  }

  @Test
  void logAxesLabelDecades() {
    assertThat(labels(Ticks.logarithmic(-1, 2, 5))).containsExactly("0.1", "1", "10", "100");
    assertThat(labels(Ticks.logarithmic(-12, -9, 5))).startsWith("10⁻¹²").hasSize(4);
  }

  @Test
  void anyRangeGetsAFewShortDistinctLabels() {
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      double low = random.nextGaussian() * Math.pow(10, random.nextInt(-30, 30));
      double high = low + Math.abs(low) * Math.pow(10, random.nextDouble(-12.9, 3));
      assertThat(labels(Ticks.linear(low, high, 4 + i % 8)))
          .as("%s to %s", low, high)
          .hasSizeBetween(2, 16)
          .doesNotHaveDuplicates()
          .allMatch(label -> label.length() <= 10);
    }
  }

  private static List<String> labels(Ticks ticks) {
    return ticks.marks().stream().map(Ticks.Mark::label).filter(text -> !text.isEmpty()).toList();
  }
}
