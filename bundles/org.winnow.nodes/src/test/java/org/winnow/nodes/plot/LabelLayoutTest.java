package org.winnow.nodes.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.List;
import org.jfree.data.Range;
import org.junit.jupiter.api.Test;
import org.winnow.nodes.plot.LabelLayout.Placed;

/** A unit of data is a pixel here, and y = 0 is pixel row 400. */
class LabelLayoutTest {
  private static final Rectangle AREA = new Rectangle(600, 400);

  private static List<Placed> layout(Panel panel) {
    Viewport view =
        new Viewport(AREA, Axis.AUTOMATIC, new Range(0, 600), Axis.AUTOMATIC, new Range(0, 400));
    return LabelLayout.of(panel.layers(), view, text -> new Dimension(40, 12));
  }

  private static void assertApartAndInside(List<Placed> labels) {
    for (Placed label : labels) {
      assertThat(AREA.contains(label.box())).isTrue();
      assertThat(labels)
          .filteredOn(other -> other.box().intersects(label.box()))
          .containsExactly(label);
    }
  }

  @Test
  void aLoneLabelStandsAboveItsPointAndOneOutOfViewIsLeftOut() {
    List<Placed> labels =
        layout(
            Panel.of("").label("in", 300, 100).label("out", 700, 100).label("gap", 9, Double.NaN));

    assertThat(labels).extracting(Placed::box).containsExactly(new Rectangle(280, 283, 40, 12));
    assertThat(labels).noneMatch(Placed::needsLeader);
  }

  @Test
  void crowdedLabelsAvoidEachOtherAndTheSticks() {
    double[] x = {300, 309, 318, 327, 336, 598};
    double[] y = {300, 220, 150, 210, 205, 398};
    Panel panel = Panel.of("").sticks("", Ink.RESULT, x, y);
    for (int i = 0; i < x.length; i++) {
      panel = panel.label("stick " + i, x[i], y[i]);
    }
    List<Placed> labels = layout(panel);

    assertThat(labels).hasSize(x.length).anyMatch(Placed::needsLeader);
    assertApartAndInside(labels);
    for (int i = 0; i < x.length; i++) {
      Rectangle stick = new Rectangle((int) x[i] - 1, 400 - (int) y[i], 2, (int) y[i]);
      assertThat(labels).noneMatch(label -> label.box().intersects(stick));
    }
  }

  @Test
  void aLabelMovesOffACurve() {
    Panel panel =
        Panel.of("")
            .label("under", 300, 100)
            .line("", Ink.DATA, new double[] {0, 600}, new double[] {0, 220});

    assertThat(layout(panel))
        .singleElement()
        .matches(label -> !label.box().intersectsLine(0, 400, 600, 180));
  }

  @Test
  void whereRoomRunsOutTheLaterLabelsGo() {
    Panel panel = Panel.of("");
    for (int i = 0; i < 200; i++) {
      panel = panel.label("label " + i, 300, 100);
    }
    List<Placed> labels = layout(panel);

    assertThat(labels)
        .hasSizeBetween(3, 100)
        .extracting(Placed::text)
        .startsWith("label 0", "label 1", "label 2");
    assertApartAndInside(labels);
  }
}
