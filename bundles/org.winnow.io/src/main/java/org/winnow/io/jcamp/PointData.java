package org.winnow.io.jcamp;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.winnow.io.format.NumberScanner;
import org.winnow.io.format.Source;

/**
 * Listed points, such as "(XY..XY)" or "(XYMA)". Widths, multiplicities and assignments are
 * dropped.
 */
final class PointData implements DataRecord {
  private static final Pattern ASSIGNMENT = Pattern.compile("<[^<>]*+>");

  private final Source source;
  private final String name;
  private final Axis x;
  private final Axis y;
  private final int perPoint;
  private final boolean bracketed;
  private final Values values;
  private final NumberScanner scanner = new NumberScanner();
  private int position;

  /** {@code symbols} has a letter for each item of a point. */
  PointData(Labels labels, String symbols, boolean bracketed, Source source) {
    this.source = source;
    this.bracketed = bracketed;
    name = labels.name(symbols.substring(1, 2));
    x = labels.axis(symbols.substring(0, 1));
    y = labels.axis(symbols.substring(1, 2));
    perPoint = symbols.length();
    values = new Values(source);
  }

  @Override
  public void addLine(String text, long number) {
    String line = ASSIGNMENT.matcher(text).replaceAll("<>");
    if (line.indexOf('(') >= 0 || bracketed) {
      Stream.of(line.split("\\(", -1))
          .skip(1)
          .forEach(
              group -> {
                String[] items = (group.split("\\)", 2)[0] + ",").split(",", -1);
                add(items[0].strip(), number);
                add(items[1].isBlank() ? "?" : items[1].strip(), number);
              });
      return;
    }
    for (String item : line.split("[\\s,;]+")) {
      if (!item.isEmpty()) {
        if (position < 2) {
          add(item, number);
        }
        position = (position + 1) % perPoint;
      }
    }
  }

  @Override
  public Points finish() {
    int count = values.size() / 2;
    if (position != 0 || (!Double.isNaN(x.count()) && count != x.count())) {
      throw source.fault(
          "the data hold %d whole points, which is not what the header declares. The file is cut short or damaged; export it again.",
          count);
    }
    return new Points(name, values.scaled(0, 2, x.factor()), values.scaled(1, 2, y.factor()));
  }

  private void add(String item, long line) {
    if (!item.equals("?") && !scanner.scan(item)) {
      throw source.fault("in line %d, %s is not a number. Correct it.", line, Source.quote(item));
    }
    values.add(item.equals("?") ? Double.NaN : scanner.number());
  }
}
