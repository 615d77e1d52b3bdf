package org.winnow.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.net.URLEncoder;
import java.util.Objects;
import org.winnow.io.table.Batch;
import org.winnow.io.table.Cells;
import org.winnow.io.table.ColumnType;
import org.winnow.io.table.Cursor;
import org.winnow.io.table.Table;
import org.winnow.nodes.family.DemoStep;
import org.winnow.nodes.local.Results;

/** Builds the demo's web page, which has no script and loads nothing from the network. */
final class DemoPage {
  private static final int PREVIEW_ROWS = 8;
  private static final int PREVIEW_COLUMNS = 40;
  private static final MathContext PREVIEW_DIGITS = new MathContext(6);

  private final StringBuilder contents = new StringBuilder();
  private final StringBuilder body = new StringBuilder();
  private int chapters;

  void chapter(String title) {
    String id = "chapter-" + ++chapters;
    contents.append(fill("<a href=\"#%s\">%s</a>\n", id, title));
    body.append(fill("<h2 id=\"%s\">%s</h2>\n", id, title));
  }

  void step(DemoStep step, String node, String commandLine, Results results) {
    body.append(fill("<section id=\"%s\">\n<h3>%s</h3>\n", step.name(), node));
    body.append(fill("<p>%s</p>\n<pre>%s</pre>\n", step.caption(), commandLine));
    results.warnings().forEach(text -> body.append(fill("<p class=\"warning\">%s</p>\n", text)));
    if (!results.figure().pages().get(0).panels().isEmpty()) {
      String plot = link(step, ResultFiles.PLOT);
      body.append(
          fill("<a href=\"%s\"><img src=\"%s\" alt=\"Plot of %s\"></a>\n", plot, plot, node));
    }
    results.tables().forEach((port, table) -> preview(step, port, table));
    body.append("</section>\n");
  }

  String html() throws IOException {
    try (InputStream in = Objects.requireNonNull(DemoPage.class.getResourceAsStream("demo.html"))) {
      String[] frame = new String(in.readAllBytes(), UTF_8).split("<!-- insert -->\n");
      return frame[0] + contents + frame[1] + body + frame[2];
    }
  }

  private void preview(DemoStep step, String port, Table table) {
    try (Cursor cursor = table.read(table.schema().allIndices())) {
      Batch first = cursor.next();
      if (first == null) {
        return;
      }
      String file = ResultFiles.table(port);
      body.append(table.rowCount() <= PREVIEW_ROWS ? "<details open>" : "<details>");
      body.append(
          fill(
              "<summary><a href=\"%s\">%s</a> %s</summary>\n<div><table>\n<tr>",
              link(step, file), file, ResultFiles.size(table)));
      table.schema().names().stream()
          .limit(PREVIEW_COLUMNS)
          .forEach(name -> body.append(fill("<th>%s</th>", name)));
      for (int row = 0; row < Math.min(PREVIEW_ROWS, first.size()); row++) {
        body.append("</tr>\n<tr>");
        for (int column = 0; column < Math.min(PREVIEW_COLUMNS, table.schema().size()); column++) {
          body.append(fill("<td>%s</td>", brief(first.get(column), row)));
        }
      }
      body.append("</tr>\n</table></div></details>\n");
    }
  }

  private static String brief(Cells cells, int row) {
    Object value = cells.get(row);
    if (value instanceof double[] list) {
      return list.length + " numbers";
    }
    if (cells.type() == ColumnType.NUMBER && Double.isFinite(cells.number(row))) {
      BigDecimal rounded = new BigDecimal(cells.number(row), PREVIEW_DIGITS).stripTrailingZeros();
      int digitsBeforePoint = rounded.precision() - rounded.scale();
      return digitsBeforePoint > -4 && digitsBeforePoint < 8
          ? rounded.toPlainString()
          : rounded.toString().replace("E+", "e").replace('E', 'e');
    }
    return Objects.toString(value, "");
  }

  private static String link(DemoStep step, String file) {
    return (URLEncoder.encode(step.name(), UTF_8) + "/" + URLEncoder.encode(file, UTF_8))
        .replace("+", "%20");
  }

  /** The only way that text enters the page, so none can become markup. */
  private static String fill(String markup, String... texts) {
    Object[] escaped = new Object[texts.length];
    for (int i = 0; i < texts.length; i++) {
      escaped[i] =
          texts[i]
              .replace("&", "&amp;")
              .replace("<", "&lt;")
              .replace(">", "&gt;")
              .replace("\"", "&quot;");
    }
    return markup.formatted(escaped);
  }
}
