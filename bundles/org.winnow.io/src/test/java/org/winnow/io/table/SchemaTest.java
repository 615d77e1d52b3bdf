package org.winnow.io.table;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SchemaTest {
  @Test
  void aHeaderRetypedAsWordsIsFoundButTheClosestSpellingWins() {
    Column words = Column.number("Position Low");
    Column joined = Column.number("POSITION_LOW");
    assertThat(Schema.of(words).find("position_low")).contains(words);
    assertThat(Schema.of(words, joined).find("position_low")).contains(joined);
    assertThat(Schema.of(words).find("position")).isEmpty();
  }
}
