package org.winnow.nodes.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.winnow.nodes.events.Calls.call;
import static org.winnow.nodes.events.Calls.filled;
import static org.winnow.nodes.events.Calls.range;
import static org.winnow.nodes.events.Calls.separator;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.winnow.core.random.Draws;
import org.winnow.io.table.Table;
import org.winnow.nodes.testing.Tables;

/** Series of pure noise, with 100 events expected in each. */
class ModelWarningsTest {
  private static final int SERIES = 300;
  private static final Table NOISE =
      Tables.of("run", range(SERIES), "t", filled(SERIES, 0), "expected", filled(SERIES, 100));

  @Test
  void countingNoiseDoesNotWarn() {
    for (int seed = 1; seed <= 5; seed++) {
      double[] counts = poisson(100, seed);
      assertThat(Arrays.stream(counts).filter(count -> count < 100).count()).isGreaterThan(100);
      assertThat(call("kde", events(counts), NOISE).run().warnings()).isEmpty();
      assertThat(warnings(counts)).isEmpty();
    }
  }

  @Test
  void oneSeriesFarShortWarns() {
    double[] counts = poisson(100, 1);
    counts[7] = 50;
    assertThat(warnings(counts))
        .singleElement()
        .asString()
        .contains("1 of 300", "100.0 against 50");
  }

  @Test
  void aSmallShortfallInEverySeriesWarns() {
    double[] counts = filled(SERIES, 95);
    assertThat(warnings(counts)).singleElement().asString().contains("30000.0 against 28500");
    assertThat(call("kde", events(counts), NOISE).run().warnings()).isEqualTo(warnings(counts));
  }

  @Test
  void aMeasuredColumnOfTextIsNotTheKdes() {
    Table density =
        Tables.of(
            "t", range(2),
            "noise", filled(2, 1),
            "p_noise", filled(2, 1),
            "measured", new String[] {"Monday", "Tuesday"});
    assertThat(call("separate", Tables.of("t", range(2)), density).run().warnings()).isEmpty();
  }

  private static double[] poisson(double mean, long seed) {
    return Arrays.stream(filled(SERIES, mean)).map(new Draws(seed)::poisson).toArray();
  }

  private static Table events(double[] counts) {
    return Tables.of("run", range(SERIES), "t", filled(SERIES, 0), "count", counts);
  }

  private static List<String> warnings(double[] counts) {
    return separator(events(counts), NOISE).run().warnings();
  }
}
