package org.winnow.nodes.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.winnow.io.table.ColumnType;

class SettingTest {
  private static final Setting<Integer> ROWS =
      Setting.integer("rows", "Rows", 5).within(Range.closed(2, 1e6));

  @Test
  void aWholeNumberMayComeFromADoubleVariable() {
    assertThat(ROWS.parse(" 250.0")).isEqualTo(250);
    assertThat(ROWS.parse("1e3")).isEqualTo(1000);
  }

  @ParameterizedTest
  @CsvSource({"1, at least 2 and at most 1000000", "2.5, whole number", "'2,5', point", "NaN, 2.5"})
  void aBadValueNamesTheSettingAndTheFix(String text, String fix) {
    assertThatThrownBy(() -> ROWS.parse(text))
        .hasMessageContainingAll("'Rows' (--rows)", text, fix);
  }

  @Test
  void choicesAreSpelledWithHyphensInAnyCase() {
    var setting = Setting.choice("kind", "Kind", Setting.Kind.OPTIONAL_NUMBER);
    assertThat(setting.defaultText()).isEqualTo("optional-number");
    assertThat(setting.parse("File-Or-Folder")).isEqualTo(Setting.Kind.FILE_OR_FOLDER);
  }

  @Test
  void aDependentSettingFollowsItsMaster() {
    var log = Setting.flag("log", "Log", false);
    var frames = ROWS.enabledWhen(log, on -> on);
    assertThat(frames.isEnabled(Settings.DEFAULTS)).isFalse();
    assertThat(frames.isEnabled(Settings.DEFAULTS.with("log", "true"))).isTrue();
    assertThat(ROWS.isEnabled(Settings.DEFAULTS)).isTrue();
  }

  @Test
  void namesWithCommasAndBackslashesSurviveAList() {
    List<String> names = List.of("a,b", "c\\", "d");
    assertThat(NameList.split(NameList.join(names))).isEqualTo(names);
  }

  @Test
  void labelsAreOfAnyTypeButLists() {
    var group = Setting.column("group", "Group", Input.required("data", "")).acceptingLabels();
    assertThat(ColumnType.values())
        .filteredOn(type -> !group.accepts(type))
        .containsExactly(ColumnType.LIST);
  }
}
