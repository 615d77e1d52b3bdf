package org.winnow.knime.swing;

import java.util.ArrayList;
import java.util.List;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import org.winnow.io.table.Column;
import org.winnow.io.table.Schema;
import org.winnow.nodes.api.Setting;

/** Picks one choice or one column. A value that is not on offer is kept, and marked. */
final class ChoiceEditor implements Editor {
  private static final class Item {
    private final String text;
    private String caption;

    Item(String text, String caption) {
      this.text = text;
      this.caption = caption;
    }

    @Override
    public String toString() {
      return caption;
    }
  }

  private final Setting<?> setting;
  private final Item blank = new Item("", "");
  private final JComboBox<Item> box = Widgets.comboBox();

  ChoiceEditor(Setting<?> setting, Runnable changed) {
    this.setting = setting;
    box.addActionListener(event -> changed.run());
  }

  @Override
  public JComponent component() {
    return box;
  }

  @Override
  public String text() {
    return box.getSelectedItem() instanceof Item item ? item.text : setting.defaultText();
  }

  @Override
  public void explainBlank(String caption) {
    blank.caption = "(" + caption + ")";
    box.repaint();
  }

  @Override
  public void show(String text, Schema schema) {
    List<Item> items = new ArrayList<>();
    setting.choices().forEach(choice -> items.add(new Item(choice, choice)));
    if (setting.kind() == Setting.Kind.COLUMN) {
      items.add(blank);
      if (!setting.blankMeans().equals(Setting.NO_COLUMN)) {
        items.add(new Item(Setting.NO_COLUMN, "(none)"));
      }
      schema.columns().stream()
          .filter(column -> setting.accepts(column.type()))
          .forEach(column -> items.add(new Item(column.name(), column.name())));
    }
    // The node finds a column under other spellings of its name too.
    String meant =
        schema.find(text).filter(column -> !text.isBlank()).map(Column::name).orElse(text.strip());
    Item chosen =
        items.stream()
            .filter(item -> item.text.equals(meant))
            .findFirst()
            .or(() -> items.stream().filter(item -> item.text.equalsIgnoreCase(meant)).findFirst())
            .orElseGet(() -> new Item(text, text + (schema.size() == 0 ? "" : " (not available)")));
    if (!items.contains(chosen)) {
      items.add(chosen);
    }
    box.setModel(new DefaultComboBoxModel<>(items.toArray(Item[]::new)));
    box.setSelectedItem(chosen);
  }
}
