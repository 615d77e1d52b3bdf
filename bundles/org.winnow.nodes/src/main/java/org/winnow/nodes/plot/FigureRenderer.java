package org.winnow.nodes.plot;

import java.awt.AWTError;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Draws a figure's first page as a PNG, 1200 pixels wide. It needs no display. */
public final class FigureRenderer {
  private static final int WIDTH = 1200;
  private static final int MIN_HEIGHT = 800;
  private static final int MAX_HEIGHT = 4000;
  private static final int ROW_HEIGHT = 250;
  private static final int HEADING_HEIGHT = 42;
  private static final int MARGIN = 8;

  private FigureRenderer() {}

  /** The image, which is blank on a machine that cannot draw text. */
  public static byte[] png(Figure figure) {
    return png(figure, warning -> {});
  }

  /** The image. On a machine that cannot draw text it is blank, and one warning says why. */
  public static byte[] png(Figure figure, Consumer<String> warnings) {
    if (!canDrawText()) {
      warnings.accept(
          "The plot is blank because Java finds no fonts on this machine. Install fontconfig and a"
              + " font, such as DejaVu Sans.");
      int[] white = new int[WIDTH * MIN_HEIGHT];
      Arrays.fill(white, 0xFFFFFF);
      return Png.encode(white, WIDTH);
    }
    BufferedImage image = draw(figure);
    return Png.encode(((DataBufferInt) image.getRaster().getDataBuffer()).getData(), WIDTH);
  }

  static String heading(Figure figure, Page page) {
    boolean both = !figure.title().isEmpty() && !page.title().isEmpty();
    return figure.title() + (both ? ": " : "") + page.title();
  }

  private static BufferedImage draw(Figure figure) {
    Page page = figure.pages().get(0);
    int height =
        Math.max(
            MIN_HEIGHT, Math.min(MAX_HEIGHT, HEADING_HEIGHT + ROW_HEIGHT * page.rows().size()));
    BufferedImage image = new BufferedImage(WIDTH, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    try {
      g.setColor(Color.WHITE);
      g.fillRect(0, 0, WIDTH, height);
      g.setRenderingHint(
          RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
      g.setColor(Style.TEXT);
      g.setFont(Style.HEADING);
      g.drawString(Style.fit(heading(figure, page), g.getFontMetrics(), WIDTH - 40), 20, 29);
      Rectangle body =
          new Rectangle(
              MARGIN, HEADING_HEIGHT, WIDTH - 2 * MARGIN, height - HEADING_HEIGHT - MARGIN);
      PageLayout layout = new PageLayout(page);
      List<Rectangle> cells = layout.cells(body);
      for (int i = 0; i < cells.size(); i++) {
        PanelChart.of(layout.panels().get(i)).draw(g, cells.get(i));
      }
    } finally {
      g.dispose();
    }
    return image;
  }

  // Which of these is thrown depends on the JDK, and on whether fonts or their libraries are
  // absent.
  private static boolean canDrawText() {
    try {
      Graphics2D g = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
      try {
        return g.getFontMetrics(Style.LABEL).stringWidth("0") > 0;
      } finally {
        g.dispose();
      }
    } catch (RuntimeException | LinkageError | InternalError | AWTError e) {
      return false;
    }
  }
}
