package org.winnow.nodes.plot;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.event.KeyEvent;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import javax.swing.KeyStroke;
import javax.swing.SpinnerNumberModel;

/** Shows a figure in Swing, with zoom and paging. Use it on the event dispatch thread. */
public final class FigurePanel extends JPanel {
  private final JLabel heading = new JLabel();
  private final JLabel pageCount = new JLabel();
  private final JButton previous = new JButton("Previous");
  private final JButton next = new JButton("Next");
  private final SpinnerNumberModel pageNumber = new SpinnerNumberModel(1, 1, 1, 1);
  private final JPanel pager = new JPanel(new FlowLayout(FlowLayout.RIGHT, 6, 0));
  private final PageView view = new PageView();
  private Figure figure;

  /** Shows the figure's first page. */
  public FigurePanel(Figure figure) {
    super(new BorderLayout());
    this.figure = figure;
    setBackground(Color.WHITE);
    setPreferredSize(new Dimension(1000, 720));
    // Titles hold users' text, which Swing would otherwise interpret as HTML.
    heading.putClientProperty("html.disable", true);
    heading.setFont(Style.HEADING);
    heading.setForeground(Style.TEXT);
    heading.setBorder(BorderFactory.createEmptyBorder(10, 14, 6, 14));
    add(heading, BorderLayout.NORTH);
    add(view, BorderLayout.CENTER);
    add(controls(), BorderLayout.SOUTH);
    pageNumber.addChangeListener(event -> showPage());
    bindTurn(previous, KeyEvent.VK_PAGE_UP, -1);
    bindTurn(next, KeyEvent.VK_PAGE_DOWN, 1);
    setFigure(figure);
  }

  /** Shows the first page of another figure. */
  public void setFigure(Figure shown) {
    figure = shown;
    pageNumber.setValue(1);
    pageNumber.setMaximum(shown.pages().size());
    pageCount.setText("of " + shown.pages().size());
    pager.setVisible(shown.pages().size() > 1);
    showPage();
  }

  private JPanel controls() {
    JButton reset = new JButton("Reset zoom");
    reset.addActionListener(event -> view.resetZoom());
    JLabel hint = new JLabel("Drag or scroll to zoom, Ctrl-drag to pan, double-click to reset.");
    hint.setFont(Style.SMALL);
    JSpinner spinner = new JSpinner(pageNumber);
    ((JSpinner.DefaultEditor) spinner.getEditor()).getTextField().setColumns(3);
    pager.add(previous);
    pager.add(spinner);
    pager.add(pageCount);
    pager.add(next);
    JPanel controls = new JPanel(new BorderLayout(12, 0));
    controls.setBorder(BorderFactory.createEmptyBorder(6, 8, 6, 2));
    controls.add(reset, BorderLayout.WEST);
    controls.add(hint, BorderLayout.CENTER);
    controls.add(pager, BorderLayout.EAST);
    return controls;
  }

  private void bindTurn(JButton button, int key, int pages) {
    button.addActionListener(
        event -> pageNumber.setValue(pageNumber.getNumber().intValue() + pages));
    registerKeyboardAction(
        event -> button.doClick(0), KeyStroke.getKeyStroke(key, 0), WHEN_IN_FOCUSED_WINDOW);
  }

  private void showPage() {
    int number = pageNumber.getNumber().intValue();
    Page page = figure.pages().get(number - 1);
    previous.setEnabled(number > 1);
    next.setEnabled(number < figure.pages().size());
    heading.setText(FigureRenderer.heading(figure, page));
    view.setPage(page);
  }
}
