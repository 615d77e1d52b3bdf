package org.winnow.knime.driver;

import java.awt.Component;
import java.awt.Container;
import java.awt.Robot;
import java.awt.Window;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import javax.imageio.ImageIO;
import javax.swing.JTabbedPane;
import javax.swing.SwingUtilities;
import org.knime.core.node.AbstractNodeView;
import org.knime.core.node.Node;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.NodeContext;

/** Opens a node's dialog or view on the display, and takes screenshots. */
final class Windows {
  private static final int PAINT_MILLIS = 600;

  private Windows() {}

  /**
   * Saves PREFIX-1.png and so on, one for each tab, and applies the dialog. Reports the tabs'
   * titles, and whether the settings came back as they went in.
   */
  static void dialog(NodeContainer node, String prefix, Properties report) throws Exception {
    NodeSettings before = Settings.read(node).getNodeSettings("model");
    // The dialog is modal: opening it returns only once it is closed.
    Future<?> opening =
        onEventThread(
            node,
            () -> {
              node.openDialogInJFrame();
              return node;
            });
    Window window = shownWindow(opening);
    JTabbedPane tabs = tabbedPanes(window).get(0);
    List<String> titles = new ArrayList<>();
    for (int i = 0; i < tabs.getTabCount(); i++) {
      int tab = i;
      SwingUtilities.invokeAndWait(() -> tabs.setSelectedIndex(tab));
      titles.add(tabs.getTitleAt(tab));
      capture(window, prefix + "-" + (tab + 1) + ".png");
    }
    NodeSettings after = onEventThread(node, node::applySettingsFromDialog).get();
    SwingUtilities.invokeAndWait(window::dispose);
    opening.get();
    report.setProperty(prefix + ".tabs", String.join(",", titles));
    report.setProperty(
        prefix + ".unchanged", Boolean.toString(before.isIdentical(after.getConfig("model"))));
  }

  /** Saves PREFIX.png of the node's first view. */
  static void view(NodeContainer node, String prefix) throws Exception {
    Future<AbstractNodeView<?>> opening =
        onEventThread(
            node,
            () -> {
              AbstractNodeView<?> opened = node.getView(0);
              Node.invokeOpenView(opened, node.getViewName(0));
              return opened;
            });
    AbstractNodeView<?> view = opening.get();
    capture(shownWindow(opening), prefix + ".png");
    SwingUtilities.invokeAndWait(() -> Node.invokeCloseView(view));
  }

  private static <T> Future<T> onEventThread(NodeContainer node, Callable<T> action) {
    FutureTask<T> task =
        new FutureTask<>(
            () -> {
              NodeContext.pushContext(node);
              try {
                return action.call();
              } finally {
                NodeContext.removeLastContext();
              }
            });
    SwingUtilities.invokeLater(task);
    return task;
  }

  private static Window shownWindow(Future<?> opening) throws Exception {
    while (true) {
      boolean returned = opening.isDone();
      for (Window window : Window.getWindows()) {
        if (window.isShowing()) {
          return window;
        }
      }
      if (returned) {
        opening.get();
        throw new IllegalStateException("No window opened");
      }
      Thread.sleep(50);
    }
  }

  private static List<JTabbedPane> tabbedPanes(Container container) {
    List<JTabbedPane> found = new ArrayList<>();
    for (Component child : container.getComponents()) {
      if (child instanceof JTabbedPane tabs) {
        found.add(tabs);
      } else if (child instanceof Container inner) {
        found.addAll(tabbedPanes(inner));
      }
    }
    return found;
  }

  private static void capture(Window window, String file) throws Exception {
    Robot robot = new Robot();
    robot.waitForIdle();
    // With no window manager, a window's idea of where it was centred can be wrong.
    SwingUtilities.invokeAndWait(() -> window.setLocation(10, 10));
    robot.mouseMove(0, 0);
    robot.delay(PAINT_MILLIS);
    robot.waitForIdle();
    ImageIO.write(robot.createScreenCapture(window.getBounds()), "png", new File(file));
  }
}
