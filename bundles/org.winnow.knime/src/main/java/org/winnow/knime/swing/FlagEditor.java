package org.winnow.knime.swing;

import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import org.winnow.io.table.Schema;
import org.winnow.nodes.api.Setting;

/** A check box. */
final class FlagEditor implements Editor {
  private final Setting<?> setting;
  private final JCheckBox box = new JCheckBox();

  FlagEditor(Setting<?> setting, Runnable changed) {
    this.setting = setting;
    box.setBorder(BorderFactory.createEmptyBorder(2, 0, 2, 0));
    box.addItemListener(event -> changed.run());
  }

  @Override
  public JComponent component() {
    return box;
  }

  @Override
  public String text() {
    return Boolean.toString(box.isSelected());
  }

  @Override
  public void show(String text, Schema schema) {
    box.setSelected(Boolean.TRUE.equals(setting.parse(text)));
  }
}
