package org.winnow.knime.swing;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSeparator;
import javax.swing.JTextArea;
import javax.swing.UIManager;
import org.winnow.core.BadInputException;
import org.winnow.io.table.Schema;
import org.winnow.knime.settings.Messages;
import org.winnow.knime.settings.SettingFacts;
import org.winnow.nodes.api.Input;
import org.winnow.nodes.api.Node;
import org.winnow.nodes.api.Setting;
import org.winnow.nodes.api.Settings;

/** A node's settings in titled sections: label, editor, unit and a button of the host's. */
final class SettingsForm {
  private static final int MAX_HEIGHT = 620;
  // KNIME's four tabs then fit in one row.
  private static final int MIN_WIDTH = 520;

  private record Row(Setting<?> setting, JLabel label, Editor editor, JLabel unit) {}

  private final List<Row> rows = new ArrayList<>();
  private final JPanel grid = new JPanel(new GridBagLayout());
  private final JPanel root = new JPanel(new BorderLayout());
  private final JTextArea problem = new JTextArea(2, 20);
  private final Node node;
  private final Predicate<Setting<?>> controlled;
  private Function<Input, Optional<Schema>> schemas = input -> Optional.empty();
  private int line;

  /** A setting that is {@code controlled} takes its value from elsewhere, and is greyed out. */
  SettingsForm(
      Node node, Function<Setting<?>, JComponent> button, Predicate<Setting<?>> controlled) {
    this.node = node;
    this.controlled = controlled;
    for (Node.Section section : node.sections()) {
      addHeading(section.title());
      section.settings().forEach(setting -> addRow(setting, button.apply(setting)));
    }
    JPanel top = new JPanel(new BorderLayout());
    top.setBorder(BorderFactory.createEmptyBorder(0, 12, 8, 12));
    top.add(grid, BorderLayout.NORTH);
    JScrollPane scroll = new JScrollPane(top);
    scroll.setBorder(BorderFactory.createEmptyBorder());
    scroll.getVerticalScrollBar().setUnitIncrement(16);
    Dimension size = top.getPreferredSize();
    scroll.setPreferredSize(
        new Dimension(Math.max(size.width + 20, MIN_WIDTH), Math.min(size.height + 4, MAX_HEIGHT)));
    root.add(scroll, BorderLayout.CENTER);
    root.add(footer(), BorderLayout.SOUTH);
    show(Settings.DEFAULTS, schemas);
  }

  JComponent component() {
    return root;
  }

  void show(Settings settings, Function<Input, Optional<Schema>> inputs) {
    schemas = inputs;
    for (Row row : rows) {
      row.editor.show(
          settings.text(row.setting), row.setting.input().flatMap(inputs).orElse(Schema.EMPTY));
    }
    refresh();
  }

  Settings settings() {
    return new Settings(
        rows.stream()
            .collect(Collectors.toMap(row -> row.setting.key(), row -> row.editor.text())));
  }

  /** Greys out what does not apply, and names the first value that is invalid. */
  void refresh() {
    Settings known = settings();
    for (Row row : rows) {
      if (controlled.test(row.setting)) {
        // No flag or choice parses this, so settings that depend on the row stay open.
        known = known.with(row.setting.key(), "?");
      }
    }
    Map<String, String> guesses = new Guesses(schemas).captions(node, settings());
    String first = "";
    for (Row row : rows) {
      boolean enabled =
          row.setting.isEnabled(known) && !controlled.test(row.setting) && !lacksItsPort(row);
      String error = error(row);
      row.editor.explainBlank(guesses.getOrDefault(row.setting.key(), row.setting.blankMeans()));
      // An invalid value blocks saving, so it must stay within reach.
      List.of(row.label, row.editor.component(), row.unit)
          .forEach(part -> Widgets.enable(part, enabled || !error.isEmpty()));
      row.label.setForeground(
          error.isEmpty() ? UIManager.getColor("Label.foreground") : Widgets.ERROR);
      first = first.isEmpty() ? error : first;
    }
    problem.setText(first);
  }

  /** A blank choice of columns means nothing while its optional port has no table. */
  private boolean lacksItsPort(Row row) {
    return row.editor.text().isBlank()
        && row.setting.input().filter(Input::optional).filter(this::hasNoColumns).isPresent();
  }

  private boolean hasNoColumns(Input input) {
    return schemas.apply(input).orElse(Schema.EMPTY).size() == 0;
  }

  private String error(Row row) {
    try {
      row.setting.parse(row.editor.text());
      return "";
    } catch (BadInputException e) {
      return Messages.plain(node, e);
    }
  }

  private void addHeading(String title) {
    JLabel label = Widgets.label(title);
    label.setFont(label.getFont().deriveFont(Font.BOLD));
    JPanel heading = new JPanel(new GridBagLayout());
    heading.add(label);
    GridBagConstraints rule = cell(1, 0, new Insets(0, 8, 0, 0));
    rule.weightx = 1;
    heading.add(new JSeparator(), rule);
    GridBagConstraints across = cell(0, line++, new Insets(12, 0, 3, 0));
    across.gridwidth = GridBagConstraints.REMAINDER;
    grid.add(heading, across);
  }

  private void addRow(Setting<?> setting, JComponent button) {
    Editor editor = Editor.of(setting, this::refresh);
    Row row =
        new Row(setting, Widgets.label(setting.label()), editor, Widgets.label(setting.unit()));
    rows.add(row);
    row.label.setLabelFor(editor.component());
    editor.component().setName(setting.key());
    String tip = Widgets.tooltip(setting.help(), SettingFacts.of(setting));
    List.of(row.label, editor.component()).forEach(part -> Widgets.explain(part, tip));
    grid.add(row.label, cell(0, line, new Insets(3, 12, 3, 12)));
    GridBagConstraints stretch = cell(1, line, new Insets(3, 0, 3, 0));
    stretch.weightx = 1;
    grid.add(editor.component(), stretch);
    grid.add(row.unit, cell(2, line, new Insets(3, 6, 3, 6)));
    grid.add(button, cell(3, line++, new Insets(0, 0, 0, 0)));
  }

  private JComponent footer() {
    problem.setEditable(false);
    problem.setFocusable(false);
    problem.setLineWrap(true);
    problem.setWrapStyleWord(true);
    problem.setOpaque(false);
    problem.setBackground(new Color(0, true));
    problem.setBorder(BorderFactory.createEmptyBorder());
    problem.setFont(Widgets.label("").getFont());
    problem.setForeground(Widgets.ERROR);
    JPanel corner = new JPanel(new GridBagLayout());
    corner.add(Widgets.button("Restore defaults", () -> show(Settings.DEFAULTS, schemas)));
    JPanel footer = new JPanel(new BorderLayout(12, 0));
    footer.setBorder(BorderFactory.createEmptyBorder(4, 12, 6, 12));
    footer.add(problem, BorderLayout.CENTER);
    footer.add(corner, BorderLayout.EAST);
    return footer;
  }

  private static GridBagConstraints cell(int x, int y, Insets insets) {
    return new GridBagConstraints(
        x,
        y,
        1,
        1,
        0,
        0,
        GridBagConstraints.LINE_START,
        GridBagConstraints.HORIZONTAL,
        insets,
        0,
        0);
  }
}
