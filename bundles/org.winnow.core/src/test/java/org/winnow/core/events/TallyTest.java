package org.winnow.core.events;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TallyTest {
  @Test
  void countsPassTheRangeOfAByteAndCanBeReadMidway() {
    int[] bins =
        IntStream.range(0, 1000).map(event -> event < 256 ? 0 : event < 456 ? 1 : 2).toArray();
    Tally tally = new Tally(4);
    tally.addEvents(bins, 1000);
    assertThat(tally.counts()).containsExactly(256, 200, 544, 0);
    tally.addEvents(bins, 300);
    tally.add(3, 0.5);
    assertThat(tally.counts()).containsExactly(512, 244, 544, 0.5);
  }
}
