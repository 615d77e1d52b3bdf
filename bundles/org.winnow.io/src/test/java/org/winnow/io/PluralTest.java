package org.winnow.io;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PluralTest {
  @Test
  void onlyOneIsSingular() {
    assertThat(Plural.of(0, "row")).isEqualTo("0 rows");
    assertThat(Plural.of(1, "more file")).isEqualTo("1 more file");
    assertThat(Plural.of(1201, "row")).isEqualTo("1,201 rows");
  }
}
