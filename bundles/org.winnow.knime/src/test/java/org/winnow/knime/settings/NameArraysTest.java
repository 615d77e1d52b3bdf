package org.winnow.knime.settings;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.winnow.nodes.api.NameList;

class NameArraysTest {
  @ParameterizedTest
  @ValueSource(strings = {"", "a", "a,b", "a, b", "a\\,b", "a\\,b,c", "a\\ ,b", " ", "none"})
  void savingAndLoadingChangesNothing(String text) {
    assertThat(NameArrays.text(NameArrays.array(text))).isEqualTo(text);
  }

  @Test
  void severalNamesAreStoredOneByOne() {
    assertThat(NameArrays.array("a\\,b,c")).containsExactly("a,b", "c");
  }

  @Test
  void stringVariableMayNameSeveralColumns() {
    assertThat(NameList.split(NameArrays.text(new String[] {"a,b"}))).containsExactly("a", "b");
  }
}
