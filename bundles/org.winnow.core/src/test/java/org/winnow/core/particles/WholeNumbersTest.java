package org.winnow.core.particles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WholeNumbersTest {
  @Test
  void listsOfMassesTakeRanges() {
    WholeNumbers list = WholeNumbers.parse(" 14, 16 - 18;28 ");
    assertThat(IntStream.range(0, 50).filter(list::contains)).containsExactly(14, 16, 17, 18, 28);
    assertThatThrownBy(() -> WholeNumbers.parse("18-16")).hasMessageContaining("rising ranges");
  }
}
