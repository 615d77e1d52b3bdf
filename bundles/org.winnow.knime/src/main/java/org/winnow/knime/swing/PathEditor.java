package org.winnow.knime.swing;

import java.awt.BorderLayout;
import java.io.File;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.winnow.io.table.Schema;
import org.winnow.nodes.api.Setting;

/** A location, typed or browsed for. */
final class PathEditor implements Editor {
  private final Setting<?> setting;
  private final JPanel panel = new JPanel(new BorderLayout(4, 0));
  private final JTextField field;

  PathEditor(Setting<?> setting, Runnable changed) {
    this.setting = setting;
    // No path is automatic unless its declaration says what a blank one means.
    this.field =
        Widgets.field(setting.blankMeans().equals("automatic") ? "" : setting.blankMeans());
    panel.add(field, BorderLayout.CENTER);
    panel.add(Widgets.button("Browse…", this::browse), BorderLayout.EAST);
    Widgets.onEdit(field, changed);
  }

  private void browse() {
    JFileChooser chooser = Widgets.plain(new JFileChooser());
    chooser.setDialogTitle(setting.label());
    chooser.setFileSelectionMode(
        switch (setting.kind()) {
          case FILE -> JFileChooser.FILES_ONLY;
          case FOLDER -> JFileChooser.DIRECTORIES_ONLY;
          default -> JFileChooser.FILES_AND_DIRECTORIES;
        });
    File current = new File(text());
    if (current.isAbsolute()) {
      chooser.setSelectedFile(current);
    }
    if (chooser.showOpenDialog(panel) == JFileChooser.APPROVE_OPTION) {
      field.setText(chooser.getSelectedFile().getAbsolutePath());
    }
  }

  @Override
  public JComponent component() {
    return panel;
  }

  @Override
  public String text() {
    return field.getText();
  }

  @Override
  public void show(String text, Schema schema) {
    field.setText(text);
  }
}
