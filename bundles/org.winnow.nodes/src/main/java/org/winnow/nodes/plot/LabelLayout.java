package org.winnow.nodes.plot;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Finds room for a panel's labels. Each goes just above its point if it can, or else to the nearest
 * place that is clear of ink and of other labels. Failing that it may cover ink, but never another
 * label or its point.
 */
final class LabelLayout {
  /** A label, with its point and its box in pixels. */
  record Placed(String text, Point2D point, Rectangle box) {
    /** From the point to the nearest place on the box. */
    Line2D leader() {
      double x = Math.max(box.getMinX(), Math.min(box.getMaxX(), point.getX()));
      double y = Math.max(box.getMinY(), Math.min(box.getMaxY(), point.getY()));
      return new Line2D.Double(point.getX(), point.getY(), x, y);
    }

    /** Whether it stands too far off to be read as its point's without a line. */
    boolean needsLeader() {
      Line2D leader = leader();
      return leader.getX2() != point.getX() || point.distance(leader.getP2()) > 2 * GAP;
    }

    private Placed moved(int right, int down) {
      return new Placed(
          text, point, new Rectangle(box.x + right, box.y + down, box.width, box.height));
    }

    /** Staying above the point is worth a slightly longer leader. */
    private double remoteness() {
      double aside = Math.abs(box.getCenterX() - point.getX());
      double below = Math.max(0, box.getCenterY() - point.getY());
      return point.distance(leader().getP2()) + 0.25 * aside + below;
    }
  }

  /** In pixels: between a point and its label, between places tried, and the longest move. */
  private static final int GAP = 5;

  private static final int STEP = 5;
  private static final int MAX_MOVE = 70;

  /** Beyond this many, moved labels would be a thicket of lines. */
  private static final int MAX_MOVED = 40;

  private final Rectangle area;
  private final InkMap ink;
  private final List<Placed> wanted;
  private final List<Placed> placed = new ArrayList<>();

  private LabelLayout(Viewport view, List<Layer> layers, List<Placed> wanted) {
    this.wanted = wanted;
    area = view.area().getBounds();
    area.grow(-2, -2);
    ink = new InkMap(view);
    layers.forEach(ink::add);
  }

  /** The labels among the layers whose points are in view and for which there is room. */
  static List<Placed> of(List<Layer> layers, Viewport view, Function<String, Dimension> size) {
    List<Placed> wanted = new ArrayList<>();
    for (Layer layer : layers) {
      for (int i = 0; layer.kind() == Layer.Kind.LABELS && i < layer.texts().size(); i++) {
        Point2D point = new Point2D.Double(view.x(layer.column(0)[i]), view.y(layer.column(1)[i]));
        if (view.area().intersects(point.getX() - 1, point.getY() - 1, 2, 2)) {
          wanted.add(above(point, layer.texts().get(i), size));
        }
      }
    }
    return wanted.isEmpty() ? wanted : new LabelLayout(view, layers, wanted).arranged();
  }

  private static Placed above(Point2D point, String text, Function<String, Dimension> size) {
    Rectangle box = new Rectangle(size.apply(text));
    box.setLocation(
        (int) Math.round(point.getX() - box.width / 2.0),
        (int) Math.round(point.getY()) - GAP - box.height);
    return new Placed(text, point, box);
  }

  private List<Placed> arranged() {
    List<Placed> crowded = new ArrayList<>();
    for (Placed label : wanted) {
      if (fits(label) && ink.isClear(label.box())) {
        placed.add(label);
      } else {
        crowded.add(label);
      }
    }
    for (int i = 0; i < crowded.size(); i++) {
      nearestRoom(crowded.get(i), i < MAX_MOVED ? MAX_MOVE : 0).ifPresent(placed::add);
    }
    return placed;
  }

  private Optional<Placed> nearestRoom(Placed label, int reach) {
    List<Placed> places = new ArrayList<>();
    int lowest = Math.min(reach, 2 * (GAP + label.box().height));
    for (int down = -reach; down <= lowest; down += STEP) {
      for (int right = -reach; right <= reach; right += STEP) {
        Placed place = label.moved(right, down);
        if (fits(place)) {
          places.add(place);
        }
      }
    }
    Comparator<Placed> nearest = Comparator.comparingDouble(Placed::remoteness);
    return places.stream()
        .filter(place -> ink.isClear(place.box()))
        .min(nearest)
        .or(() -> places.stream().min(nearest));
  }

  private boolean fits(Placed label) {
    Line2D leader = label.leader();
    if (!area.contains(label.box()) || label.point().distance(leader.getP2()) < GAP - 1) {
      return false;
    }
    for (Placed other : wanted) {
      if (label.box().contains(other.point())) {
        return false;
      }
    }
    for (Placed other : placed) {
      if (other.box().intersects(label.box())
          || leader.intersects(other.box())
          || other.leader().intersects(label.box())) {
        return false;
      }
    }
    return true;
  }
}
