package org.winnow.knime.swing;

import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.util.function.Consumer;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JTextField;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.plaf.basic.BasicGraphicsUtils;

/** Swing components that show any text as it is: Swing would render one that starts with HTML. */
final class Widgets {
  static final int EDITOR_WIDTH = 280;
  static final Color ERROR = new Color(0xB3261E);
  static final Color HINT = new Color(0x707070);
  private static final int HINT_MARGIN = 14;

  private Widgets() {}

  static <C extends JComponent> C plain(C component) {
    component.putClientProperty("html.disable", Boolean.TRUE);
    return component;
  }

  static JLabel label(String text) {
    JLabel label = plain(new JLabel());
    label.setFont(label.getFont().deriveFont(Font.PLAIN));
    label.setText(text);
    return label;
  }

  static JButton button(String text, Runnable action) {
    JButton button = new JButton(text);
    button.setFont(button.getFont().deriveFont(Font.PLAIN));
    button.addActionListener(event -> action.run());
    return button;
  }

  /** Of a fixed width, so that a long column name cannot stretch the dialog. */
  static <T> JComboBox<T> comboBox() {
    JComboBox<T> box =
        new JComboBox<>() {
          @Override
          public Dimension getPreferredSize() {
            return new Dimension(EDITOR_WIDTH, super.getPreferredSize().height);
          }
        };
    box.setFont(box.getFont().deriveFont(Font.PLAIN));
    box.setRenderer(plain(new DefaultListCellRenderer()));
    box.setMaximumRowCount(16);
    return box;
  }

  /** Shows the hint while it is empty. */
  static JTextField field(String hint) {
    JTextField field =
        new JTextField(20) {
          @Override
          public Dimension getPreferredSize() {
            Dimension size = super.getPreferredSize();
            int hintWidth = getFontMetrics(getFont()).stringWidth(hint) + HINT_MARGIN;
            return new Dimension(Math.max(size.width, hintWidth), size.height);
          }

          @Override
          public void setEnabled(boolean enabled) {
            super.setEnabled(enabled);
            // Some looks grey a field's background only when it is not editable.
            setEditable(enabled);
          }

          @Override
          protected void paintComponent(Graphics graphics) {
            super.paintComponent(graphics);
            if (getText().isEmpty()) {
              graphics.setColor(isEnabled() ? HINT : getDisabledTextColor());
              graphics.setFont(getFont());
              BasicGraphicsUtils.drawString(
                  this,
                  (Graphics2D) graphics,
                  hint,
                  getInsets().left + 1,
                  getBaseline(getWidth(), getHeight()));
            }
          }
        };
    field.setDisabledTextColor(new Color(0x999999));
    field.setMargin(new Insets(2, 3, 2, 3));
    return field;
  }

  static void onEdit(JTextField field, Runnable action) {
    field
        .getDocument()
        .addDocumentListener(
            new DocumentListener() {
              @Override
              public void insertUpdate(DocumentEvent event) {
                action.run();
              }

              @Override
              public void removeUpdate(DocumentEvent event) {
                action.run();
              }

              @Override
              public void changedUpdate(DocumentEvent event) {}
            });
  }

  /** HTML only to wrap the lines; the texts are escaped. */
  static String tooltip(String help, String facts) {
    return "<html><body style='width: 280px'>" + escape(help) + "<br><i>" + escape(facts) + "</i>";
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  static void explain(JComponent component, String tooltip) {
    withParts(component, part -> part.setToolTipText(tooltip));
  }

  static void enable(JComponent component, boolean enabled) {
    withParts(component, part -> part.setEnabled(enabled));
  }

  private static void withParts(JComponent component, Consumer<JComponent> action) {
    action.accept(component);
    for (Component child : component.getComponents()) {
      if (child instanceof JComponent part) {
        withParts(part, action);
      }
    }
  }
}
