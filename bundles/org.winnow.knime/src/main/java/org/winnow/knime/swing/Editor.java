package org.winnow.knime.swing;

import javax.swing.JComponent;
import org.winnow.io.table.Schema;
import org.winnow.nodes.api.Setting;

/** Edits one setting's text. */
interface Editor {
  JComponent component();

  String text();

  /** The schema is that of the setting's input, or empty. */
  void show(String text, Schema schema);

  /** Tells a column picker what leaving it blank amounts to. */
  default void explainBlank(String caption) {}

  static Editor of(Setting<?> setting, Runnable changed) {
    return switch (setting.kind()) {
      case FLAG -> new FlagEditor(setting, changed);
      case CHOICE, COLUMN -> new ChoiceEditor(setting, changed);
      case COLUMNS -> new ColumnsEditor(setting, changed);
      case FILE, FOLDER, FILE_OR_FOLDER -> new PathEditor(setting, changed);
      case INTEGER, NUMBER, OPTIONAL_NUMBER, TEXT -> new TextEditor(setting, changed);
    };
  }
}
