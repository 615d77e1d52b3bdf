package org.winnow.nodes.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Stroke;

/** The fonts, colours and strokes that all plots share. */
final class Style {
  static final Font HEADING = new Font(Font.SANS_SERIF, Font.BOLD, 18);
  static final Font TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 14);
  static final Font LABEL = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
  static final Font SMALL = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  static final Color TEXT = new Color(0x24292F);
  static final Color FRAME = new Color(0x6E7781);
  static final Color GRID = new Color(0xECEFF2);

  /** Behind a label, so that what it must cover still shows faintly. */
  static final Color VEIL = new Color(0xC8FFFFFF, true);

  static final Stroke HAIRLINE = solid(1);
  static final String NOTHING = "Nothing to show";

  private Style() {}

  static Color colour(Ink ink) {
    return new Color(ink.rgb());
  }

  static Color colour(Ink ink, double opacity) {
    return new Color((int) (255 * opacity) << 24 | ink.rgb(), true);
  }

  static Stroke solid(double width) {
    return new BasicStroke((float) width, BasicStroke.CAP_SQUARE, BasicStroke.JOIN_BEVEL);
  }

  static Stroke dashed(double width) {
    return new BasicStroke(
        (float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, new float[] {6, 4}, 0);
  }

  /** The text, cut short with an ellipsis if it is wider than {@code width}. */
  static String fit(String text, FontMetrics metrics, double width) {
    if (text.isEmpty() || metrics.stringWidth(text) <= width) {
      return text;
    }
    int length = 0;
    while (metrics.stringWidth(text.substring(0, length + 1) + "…") <= width) {
      length++;
    }
    return text.substring(0, length) + "…";
  }
}
