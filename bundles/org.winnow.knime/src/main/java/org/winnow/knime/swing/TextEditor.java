package org.winnow.knime.swing;

import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JTextField;
import javax.swing.plaf.basic.BasicComboBoxEditor;
import org.winnow.io.table.Schema;
import org.winnow.nodes.api.Setting;

/** A line of text, with a list of suggestions if the setting has any. */
final class TextEditor implements Editor {
  private final JComponent component;
  private final JTextField field;

  TextEditor(Setting<?> setting, Runnable changed) {
    String hint = setting.defaultText().isEmpty() ? setting.blankMeans() : "";
    if (setting.choices().isEmpty()) {
      field = Widgets.field(hint);
      component = field;
    } else {
      JComboBox<String> box = Widgets.comboBox();
      setting.choices().forEach(box::addItem);
      box.setEditable(true);
      box.setEditor(
          new BasicComboBoxEditor() {
            @Override
            protected JTextField createEditorComponent() {
              return Widgets.field(hint);
            }
          });
      field = (JTextField) box.getEditor().getEditorComponent();
      component = box;
    }
    Widgets.onEdit(field, changed);
  }

  @Override
  public JComponent component() {
    return component;
  }

  @Override
  public String text() {
    return field.getText();
  }

  @Override
  public void show(String text, Schema schema) {
    if (component instanceof JComboBox<?> box) {
      box.setSelectedItem(text);
    }
    field.setText(text);
  }
}
