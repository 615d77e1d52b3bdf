package org.winnow.nodes.plot;

import java.util.ArrayList;
import java.util.List;

/** Rows of panels. The panels of a row share its width equally, so rows may differ in length. */
public record Page(String title, List<List<Panel>> rows) {

  /** Empty rows are dropped. */
  public Page {
    rows = rows.stream().filter(row -> !row.isEmpty()).map(List::copyOf).toList();
  }

  /** The panels one above the other. */
  public static Page of(Panel... panels) {
    return grid(1, panels);
  }

  /** The panels in reading order, {@code columns} to a row. */
  public static Page grid(int columns, Panel... panels) {
    return grid(columns, List.of(panels));
  }

  /** The panels in reading order, {@code columns} to a row. */
  public static Page grid(int columns, List<Panel> panels) {
    if (columns < 1) {
      throw new IllegalArgumentException("A grid needs at least one column, not " + columns);
    }
    List<List<Panel>> rows = new ArrayList<>();
    for (int first = 0; first < panels.size(); first += columns) {
      rows.add(panels.subList(first, Math.min(panels.size(), first + columns)));
    }
    return new Page("", rows);
  }

  /** This page with another row below. */
  public Page row(Panel... panels) {
    return row(List.of(panels));
  }

  /** This page with another row below. */
  public Page row(List<Panel> panels) {
    List<List<Panel>> all = new ArrayList<>(rows);
    all.add(panels);
    return new Page(title, all);
  }

  /** This page with a heading, such as the name of the spectrum that it shows. */
  public Page titled(String heading) {
    return new Page(heading, rows);
  }

  /** All panels, in reading order. */
  public List<Panel> panels() {
    return rows.stream().flatMap(List::stream).toList();
  }
}
