package org.winnow.knime.swing;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.awt.Container;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.plaf.basic.BasicHTML;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.winnow.io.table.Column;
import org.winnow.io.table.Schema;
import org.winnow.nodes.api.Category;
import org.winnow.nodes.api.Input;
import org.winnow.nodes.api.NameList;
import org.winnow.nodes.api.Node;
import org.winnow.nodes.api.Range;
import org.winnow.nodes.api.Setting;
import org.winnow.nodes.api.Settings;

class SettingsFormTest {
  private static final String MARKUP = "<html><b>bold";
  private static final Input DATA = Input.required("data", "");
  private static final Setting<String> X = Setting.column("x", "X", DATA).preferring("c");
  private static final Setting<String> Y = Setting.columns("y", "Y", DATA);
  private static final Setting<Boolean> LOG = Setting.flag("log", "Log", false);
  private static final Setting<Double> FLOOR =
      Setting.number("floor", "Floor", 1).within(Range.POSITIVE).enabledWhen(LOG, on -> on);
  private static final Node NODE =
      Node.named("test", "Test", Category.DATA)
          .inputs(DATA)
          .section("All", X, Y, LOG, FLOOR)
          .run(run -> {});
  private static final Schema SCHEMA =
      Schema.of(
          Column.number("a,b"), Column.text("name"), Column.integer("c"), Column.number(MARKUP));

  private final Set<Setting<?>> controlled = new HashSet<>();
  private final SettingsForm form =
      new SettingsForm(NODE, setting -> new JLabel(), controlled::contains);

  @ParameterizedTest
  @MethodSource("org.winnow.nodes.Catalog#nodes")
  void untouchedFormGivesTheDefaults(Node node) {
    Settings shown = new SettingsForm(node, setting -> new JLabel(), setting -> false).settings();
    assertThat(shown.texts())
        .isEqualTo(
            node.settings().stream().collect(Collectors.toMap(Setting::key, Setting::defaultText)));
  }

  @Test
  void pickerOffersColumnsOfTheRightTypeAndKeepsOneThatVanished() {
    show(Settings.DEFAULTS.with("x", "gone").with("y", "c,lost"));

    JComboBox<?> box = find(JComboBox.class);
    assertThat(IntStream.range(0, box.getItemCount()).mapToObj(i -> box.getItemAt(i).toString()))
        .containsExactly("(automatic)", "(none)", "a,b", "c", MARKUP, "gone (not available)");
    assertThat(form.settings().texts()).containsEntry("x", "gone").containsEntry("y", "c,lost");
  }

  @Test
  void pickerFindsAColumnUnderAnySpellingThatTheNodeTakes() {
    Schema schema = Schema.of(Column.number("Tof Bin"));
    form.show(Settings.DEFAULTS.with("x", "tof_bin"), input -> Optional.of(schema));
    assertThat(find(JComboBox.class).getSelectedItem()).hasToString("Tof Bin");
  }

  @Test
  void blankPickerNamesTheGuessAndStaysBlank() {
    show(Settings.DEFAULTS);

    assertThat(find(JComboBox.class).getSelectedItem()).hasToString("(automatic: c)");
    assertThat(form.settings().text(X)).isEmpty();
  }

  @Test
  void tickedColumnsBecomeTheSetting() {
    show(Settings.DEFAULTS);

    find(JTable.class).setValueAt(true, 1, 0);
    find(JTable.class).setValueAt(true, 0, 0);

    assertThat(NameList.split(form.settings().text(Y))).containsExactly("c", "a,b");
  }

  @Test
  @SuppressWarnings("unchecked")
  void columnNamesAreNeverHtml() {
    show(Settings.DEFAULTS);
    JTable table = find(JTable.class);
    JComboBox<Object> box = find(JComboBox.class);

    JLabel inTable = (JLabel) table.prepareRenderer(table.getCellRenderer(2, 1), 2, 1);
    JLabel inBox =
        (JLabel)
            box.getRenderer()
                .getListCellRendererComponent(new JList<>(), box.getItemAt(4), 4, false, false);

    for (JLabel label : List.of(inTable, inBox)) {
      assertThat(label.getText()).isEqualTo(MARKUP);
      assertThat(label.getClientProperty(BasicHTML.propertyKey)).isNull();
    }
  }

  @Test
  void dependentSettingIsGreyedOutUntilItApplies() {
    assertThat(editor("floor").isEnabled()).isFalse();
    ((JCheckBox) editor("log")).setSelected(true);
    assertThat(editor("floor").isEnabled()).isTrue();
  }

  @Test
  void flowVariableLocksItsSettingAndFreesThoseThatDependOnIt() {
    controlled.add(LOG);
    form.refresh();

    assertThat(editor("log").isEnabled()).isFalse();
    assertThat(editor("floor").isEnabled()).isTrue();
  }

  @Test
  void invalidValueIsNamedAndStaysEditable() {
    ((JTextField) editor("floor")).setText("-1");

    assertThat(find(JTextArea.class).getText()).contains("Floor", "above 0");
    assertThat(editor("floor").isEnabled()).isTrue();
  }

  @Test
  void columnsOfAnOptionalPortAreGreyedOutUntilItHasATable() {
    Input extra = Input.optional("extra", "");
    Node node =
        Node.named("test", "Test", Category.DATA)
            .inputs(extra)
            .section("All", Setting.columns("z", "Z", extra))
            .run(run -> {});
    SettingsForm optional = new SettingsForm(node, setting -> new JLabel(), setting -> false);
    Component list =
        parts(optional.component()).filter(JTable.class::isInstance).findFirst().orElseThrow();

    assertThat(list.isEnabled()).isFalse();
    optional.show(Settings.DEFAULTS, input -> Optional.of(SCHEMA));
    assertThat(list.isEnabled()).isTrue();
  }

  private void show(Settings settings) {
    form.show(settings, input -> Optional.of(SCHEMA));
  }

  private <T> T find(Class<T> type) {
    return parts(form.component())
        .filter(type::isInstance)
        .map(type::cast)
        .findFirst()
        .orElseThrow();
  }

  private Component editor(String key) {
    return parts(form.component())
        .filter(part -> key.equals(part.getName()))
        .findFirst()
        .orElseThrow();
  }

  private static Stream<Component> parts(Component parent) {
    return Stream.concat(
        Stream.of(parent),
        Stream.of(((Container) parent).getComponents()).flatMap(SettingsFormTest::parts));
  }
}
