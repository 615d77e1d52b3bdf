package org.winnow.io.csv;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ShortestDecimalTest {
  @Test
  void shortestFormsAreWrittenAsTheyAreRead() {
    String forms =
        "0.0 -0.0 1.0 -1500.0 0.1 0.30000000000000004 123.456 0.0001 1e-5 2.5e-12 2e23 1e23 1e16"
            + " 9007199254740992.0 5e-324 2.2250738585072014e-308 1.7976931348623157e308 -Infinity";
    for (String form : forms.split(" ")) {
      assertThat(text(Double.parseDouble(form))).isEqualTo(form);
    }
  }

  @Test
  void everyNumberReadsBackAndNoShorterOneDoes() {
    Random random = new Random(1);
    DoubleStream powersOfTwo = IntStream.range(-1074, 1024).mapToDouble(e -> Math.scalb(1.0, e));
    DoubleStream anyBits = random.longs(3000).mapToDouble(Double::longBitsToDouble);
    DoubleStream everyday = random.ints(3000, 1, 1_000_000).mapToDouble(i -> i / 1000.0);
    DoubleStream.concat(powersOfTwo, DoubleStream.concat(anyBits, everyday))
        .filter(Double::isFinite)
        .forEach(ShortestDecimalTest::check);
  }

  private static void check(double value) {
    assertThat(Double.parseDouble(text(value))).isEqualTo(value);
    BigDecimal written = new BigDecimal(text(value)).stripTrailingZeros();
    if (written.precision() > 1) {
      for (RoundingMode side : new RoundingMode[] {RoundingMode.UP, RoundingMode.DOWN}) {
        BigDecimal shorter = written.round(new MathContext(written.precision() - 1, side));
        assertThat(Double.parseDouble(shorter.toString())).isNotEqualTo(value);
      }
    }
  }

  private static String text(double value) {
    StringBuilder out = new StringBuilder("x,");
    ShortestDecimal.append(out, value);
    return out.substring(2);
  }
}
