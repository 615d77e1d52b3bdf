package org.winnow.nodes.plot;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JPanel;
import org.jfree.chart.ChartPanel;

/** The zoomable panels of one page. */
final class PageView extends JPanel {
  private final List<ChartPanel> charts = new ArrayList<>();
  private PageLayout layout = new PageLayout(Page.of());

  PageView() {
    super(null);
    setBackground(Color.WHITE);
  }

  void setPage(Page page) {
    removeAll();
    charts.clear();
    layout = new PageLayout(page);
    for (Panel panel : layout.panels()) {
      ChartPanel chart = zoomable(panel);
      charts.add(chart);
      add(chart);
    }
    revalidate();
    repaint();
  }

  void resetZoom() {
    charts.forEach(ChartPanel::restoreAutoBounds);
  }

  @Override
  public void doLayout() {
    List<Rectangle> cells = layout.cells(new Rectangle(getSize()));
    for (int i = 0; i < charts.size(); i++) {
      charts.get(i).setBounds(cells.get(i));
    }
  }

  private ChartPanel zoomable(Panel panel) {
    boolean properties = false;
    boolean offered = true;
    ChartPanel chart =
        new ChartPanel(PanelChart.of(panel), properties, offered, offered, offered, false);
    // Outside these limits JFreeChart stretches the picture instead of laying it out again.
    chart.setMinimumDrawWidth(0);
    chart.setMinimumDrawHeight(0);
    chart.setMaximumDrawWidth(Integer.MAX_VALUE);
    chart.setMaximumDrawHeight(Integer.MAX_VALUE);
    chart.setMouseWheelEnabled(true);
    chart.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent event) {
            if (event.getClickCount() == 2) {
              resetZoom();
            }
          }
        });
    xAxis(chart).addChangeListener(event -> follow(xAxis(chart)));
    return chart;
  }

  private void follow(ChartAxis leader) {
    for (ChartPanel chart : charts) {
      ChartAxis axis = xAxis(chart);
      if (axis.matches(leader) && !axis.getRange().equals(leader.getRange())) {
        axis.setRange(leader.getRange());
      }
    }
  }

  private static ChartAxis xAxis(ChartPanel chart) {
    return (ChartAxis) chart.getChart().getXYPlot().getDomainAxis();
  }
}
