package org.winnow.nodes.plot;

import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;
import org.winnow.nodes.plot.Ticks.Mark;

/** Shows an {@link Axis} in JFreeChart. Its values are positions: logarithms on a log axis. */
final class ChartAxis extends NumberAxis {
  private static final double PIXELS_PER_X_TICK = 70;
  private static final double PIXELS_PER_Y_TICK = 36;
  private static final double LABEL_MARGIN = 3;
  private static final double MAX_ZOOM_OUT = 10;

  private final Axis axis;
  private final Range home;
  private final List<String> categories;
  private String note = "";

  ChartAxis(Axis axis, Range home, List<String> categories) {
    this.axis = axis;
    this.home = home;
    this.categories = categories;
    setRange(home, false, false);
    setInverted(axis.reversed());
    setLabelFont(Style.LABEL);
    setLabelPaint(Style.TEXT);
    setTickLabelFont(Style.SMALL);
    setTickLabelPaint(Style.TEXT);
    setTickMarkPaint(Style.FRAME);
    setTickMarkOutsideLength(4);
    setMinorTickMarksVisible(true);
    setAxisLineVisible(false);
  }

  /** Whether the two show the same quantity over the same range, and so should zoom together. */
  boolean matches(ChartAxis other) {
    return axis.label().equals(other.axis.label())
        && axis.log() == other.axis.log()
        && home.equals(other.home);
  }

  @Override
  public String getLabel() {
    return note.isEmpty() ? axis.label() : axis.label() + "  [" + note + "]";
  }

  /** JFreeChart keys ticks by axis, and would take a panel's two like-styled axes for one. */
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }

  @Override
  protected void autoAdjustRange() {
    setRange(home, false, false);
  }

  /** Ends a zoom where doubles run out of digits, or the data would shrink to a speck. */
  @Override
  public void setRange(Range range, boolean turnOffAutoRange, boolean notify) {
    if (Extent.isResolved(axis, range.getLowerBound(), range.getUpperBound())
        && range.getLength() <= MAX_ZOOM_OUT * home.getLength()) {
      super.setRange(range, turnOffAutoRange, notify);
    }
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
    boolean horizontal = RectangleEdge.isTopOrBottom(edge);
    TextAnchor anchor =
        horizontal
            ? TextAnchor.TOP_CENTER
            : edge == RectangleEdge.LEFT ? TextAnchor.CENTER_RIGHT : TextAnchor.CENTER_LEFT;
    double room =
        horizontal ? area.getWidth() / PIXELS_PER_X_TICK : area.getHeight() / PIXELS_PER_Y_TICK;
    int wanted = (int) Math.max(4, Math.min(11, room));
    FontMetrics metrics = g.getFontMetrics(Style.SMALL);
    Ticks ticks = categories.isEmpty() ? numbers(wanted) : names(metrics, area.getWidth());
    while (horizontal && categories.isEmpty() && wanted > 2 && collide(ticks, metrics, area)) {
      ticks = numbers(--wanted);
    }
    note = ticks.note();
    List<NumberTick> shown = new ArrayList<>();
    for (Mark mark : ticks.marks()) {
      TickType type = mark.label().isEmpty() ? TickType.MINOR : TickType.MAJOR;
      shown.add(new NumberTick(type, mark.position(), mark.label(), anchor, anchor, 0));
    }
    return shown;
  }

  private boolean collide(Ticks ticks, FontMetrics metrics, Rectangle2D area) {
    double end = Double.NEGATIVE_INFINITY;
    for (Mark mark : ticks.marks()) {
      if (!mark.label().isEmpty()) {
        double centre = mark.position() / getRange().getLength() * area.getWidth();
        double half = metrics.stringWidth(mark.label()) / 2.0 + LABEL_MARGIN;
        if (centre - half < end) {
          return true;
        }
        end = centre + half;
      }
    }
    return false;
  }

  private Ticks numbers(int wanted) {
    return axis.log()
        ? Ticks.logarithmic(getLowerBound(), getUpperBound(), wanted)
        : Ticks.linear(getLowerBound(), getUpperBound(), wanted);
  }

  private Ticks names(FontMetrics metrics, double width) {
    double slot = Math.max(1, width) / getRange().getLength();
    int widest = categories.stream().mapToInt(metrics::stringWidth).max().orElse(0);
    int stride = (int) Math.ceil(Math.min(widest + 6, 40) / slot);
    List<Mark> marks = new ArrayList<>();
    for (int i = 0; i < categories.size(); i += stride) {
      if (getRange().contains(i)) {
        marks.add(new Mark(i, Style.fit(categories.get(i), metrics, stride * slot - 4)));
      }
    }
    return new Ticks(marks, "");
  }
}
