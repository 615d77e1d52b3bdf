package org.winnow.nodes.plot;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;

/** Where a page's panels go, in an image and in the view alike. */
final class PageLayout {
  /** What a row spends on titles and its axis, which a low row needs as much as a tall one. */
  private static final double ROW_OVERHEAD = 80;

  private final Page page;

  PageLayout(Page page) {
    this.page = page.rows().isEmpty() ? Page.of(Panel.of("")) : page;
  }

  List<Panel> panels() {
    return page.panels();
  }

  /** One rectangle per panel, in reading order. */
  List<Rectangle> cells(Rectangle body) {
    int rowCount = page.rows().size();
    double overhead = Math.min(ROW_OVERHEAD, 0.5 * body.height / rowCount);
    double unit =
        (body.height - overhead * rowCount)
            / page.rows().stream().mapToDouble(PageLayout::height).sum();
    List<Rectangle> cells = new ArrayList<>();
    double top = body.y;
    for (List<Panel> row : page.rows()) {
      double bottom = top + overhead + unit * height(row);
      int width = body.width / row.size();
      for (int i = 0; i < row.size(); i++) {
        cells.add(new Rectangle(body.x + i * width, (int) top, width, (int) bottom - (int) top));
      }
      top = bottom;
    }
    return cells;
  }

  private static double height(List<Panel> row) {
    return row.stream().mapToDouble(Panel::relativeHeight).max().orElse(1);
  }
}
