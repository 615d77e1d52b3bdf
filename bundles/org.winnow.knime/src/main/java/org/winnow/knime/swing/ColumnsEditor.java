package org.winnow.knime.swing;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.TableCellRenderer;
import org.winnow.io.table.Column;
import org.winnow.io.table.Schema;
import org.winnow.nodes.api.NameList;
import org.winnow.nodes.api.Setting;

/**
 * Ticks any number of columns, in a list that can be searched. With none ticked, the node guesses.
 */
final class ColumnsEditor implements Editor {
  private static final int VISIBLE_ROWS = 5;

  private final Setting<?> setting;
  private final Runnable changed;
  private final JPanel panel = new JPanel(new BorderLayout(0, 3));
  private final JTextField search = Widgets.field("search");
  private final JLabel status = Widgets.label(" ");
  private final Ticks ticks = new Ticks();
  private final Set<String> chosen = new LinkedHashSet<>();
  private final Set<String> listed = new LinkedHashSet<>();
  private Set<String> available = Set.of();
  private List<String> shown = List.of();

  ColumnsEditor(Setting<?> setting, Runnable changed) {
    this.setting = setting;
    this.changed = changed;
    search.setColumns(8);
    Widgets.onEdit(search, this::update);
    JPanel buttons = new JPanel(new GridLayout(1, 2, 4, 0));
    buttons.add(Widgets.button("All", this::chooseShown));
    buttons.add(Widgets.button("Clear", () -> edit(chosen::clear)));
    JPanel bar = new JPanel(new BorderLayout(4, 0));
    bar.add(search, BorderLayout.CENTER);
    bar.add(buttons, BorderLayout.EAST);
    panel.add(bar, BorderLayout.NORTH);
    JScrollPane list = new JScrollPane(table(ticks));
    // Fixed now, or a scroll bar would widen the form beyond its dialog.
    list.setPreferredSize(list.getPreferredSize());
    panel.add(list, BorderLayout.CENTER);
    status.setPreferredSize(new Dimension(Widgets.EDITOR_WIDTH, status.getPreferredSize().height));
    status.setForeground(Widgets.HINT);
    panel.add(status, BorderLayout.SOUTH);
  }

  private static JTable table(Ticks ticks) {
    JTable table =
        new JTable(ticks) {
          @Override
          public Component prepareRenderer(TableCellRenderer renderer, int row, int column) {
            Component cell = super.prepareRenderer(renderer, row, column);
            cell.setEnabled(isEnabled());
            return cell;
          }
        };
    table.setTableHeader(null);
    table.setShowGrid(false);
    table.setRowSelectionAllowed(false);
    table.setFillsViewportHeight(true);
    table.setRowHeight(table.getFontMetrics(table.getFont()).getHeight() + 4);
    table.getColumnModel().getColumn(0).setMaxWidth(table.getRowHeight() + 6);
    table
        .getColumnModel()
        .getColumn(1)
        .setCellRenderer(Widgets.plain(new DefaultTableCellRenderer()));
    table.setPreferredScrollableViewportSize(
        new Dimension(Widgets.EDITOR_WIDTH, VISIBLE_ROWS * table.getRowHeight()));
    table.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent click) {
            int row = table.rowAtPoint(click.getPoint());
            if (table.isEnabled() && row >= 0 && table.columnAtPoint(click.getPoint()) == 1) {
              ticks.setValueAt(!(Boolean) ticks.getValueAt(row, 0), row, 0);
            }
          }
        });
    return table;
  }

  @Override
  public JComponent component() {
    return panel;
  }

  @Override
  public String text() {
    return NameList.join(List.copyOf(chosen));
  }

  @Override
  public void explainBlank(String caption) {
    status.setText(chosen.isEmpty() ? "(" + caption + ")" : chosen.size() + " ticked");
  }

  @Override
  public void show(String text, Schema schema) {
    chosen.clear();
    for (String name : schema.find(text).isPresent() ? List.of(text) : NameList.split(text)) {
      chosen.add(schema.find(name).map(Column::name).orElse(name));
    }
    listed.clear();
    if (!setting.preferred().isEmpty()) {
      listed.add(Setting.NO_COLUMN);
    }
    schema.columns().stream()
        .filter(column -> setting.accepts(column.type()))
        .forEach(column -> listed.add(column.name()));
    available = Set.copyOf(schema.size() == 0 ? chosen : listed);
    listed.addAll(chosen);
    search.setText("");
    update();
  }

  private void chooseShown() {
    edit(
        () -> {
          shown.stream().filter(available::contains).forEach(chosen::add);
          chosen.remove(Setting.NO_COLUMN);
        });
  }

  private void choose(String name, boolean ticked) {
    if (!ticked) {
      chosen.remove(name);
      return;
    }
    chosen.removeIf(other -> name.equals(Setting.NO_COLUMN) || other.equals(Setting.NO_COLUMN));
    chosen.add(name);
  }

  private void edit(Runnable change) {
    change.run();
    update();
    changed.run();
  }

  private void update() {
    String wanted = search.getText().toLowerCase(Locale.ROOT);
    shown = listed.stream().filter(name -> name.toLowerCase(Locale.ROOT).contains(wanted)).toList();

    ticks.fireTableDataChanged();
  }

  private String caption(String name) {
    if (name.equals(Setting.NO_COLUMN)) {
      return "(none)";
    }
    return available.contains(name) ? name : name + " (not available)";
  }

  private final class Ticks extends AbstractTableModel {
    @Override
    public int getRowCount() {
      return shown.size();
    }

    @Override
    public int getColumnCount() {
      return 2;
    }

    @Override
    public Class<?> getColumnClass(int column) {
      return column == 0 ? Boolean.class : String.class;
    }

    @Override
    public boolean isCellEditable(int row, int column) {
      return column == 0;
    }

    @Override
    public Object getValueAt(int row, int column) {
      return column == 0 ? chosen.contains(shown.get(row)) : caption(shown.get(row));
    }

    @Override
    public void setValueAt(Object ticked, int row, int column) {
      edit(() -> choose(shown.get(row), (Boolean) ticked));
    }
  }
}
