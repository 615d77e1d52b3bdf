package org.winnow.nodes.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.awt.Container;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JLabel;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.data.Range;
import org.junit.jupiter.api.Test;

class FigurePanelTest {
  private final FigurePanel view =
      new FigurePanel(Figure.of("All", List.of(Gallery.curves(50), Gallery.areas().titled("two"))));

  @Test
  void buttonsTurnThePages() {
    assertThat(button("Previous").isEnabled()).isFalse();
    button("Next").doClick(0);
    assertThat(all(view, JLabel.class).map(JLabel::getText)).contains("All: two");
    assertThat(all(view, ChartPanel.class)).hasSize(6);
    assertThat(button("Next").isEnabled()).isFalse();
    view.setFigure(Figure.of("Other", Panel.of("")));
    assertThat(all(view, ChartPanel.class)).hasSize(1);
  }

  @Test
  void panelsOverTheSameXZoomAndResetTogether() {
    List<ValueAxis> axes =
        all(view, ChartPanel.class).map(c -> c.getChart().getXYPlot().getDomainAxis()).toList();
    Range unrelated = axes.get(2).getRange();
    axes.get(0).setRange(2e-7, 3e-7);
    assertThat(axes.get(1).getRange()).isEqualTo(new Range(2e-7, 3e-7));
    assertThat(axes.get(2).getRange()).isEqualTo(unrelated);
    button("Reset zoom").doClick(0);
    assertThat(axes.get(1).getRange()).isEqualTo(new Range(0, 1e-6));
  }

  private JButton button(String text) {
    return all(view, JButton.class).filter(b -> text.equals(b.getText())).findAny().orElseThrow();
  }

  private static <T> Stream<T> all(Component root, Class<T> type) {
    if (type.isInstance(root)) {
      return Stream.of(type.cast(root));
    }
    return root instanceof Container container
        ? Arrays.stream(container.getComponents()).flatMap(child -> all(child, type))
        : Stream.empty();
  }
}
