package org.winnow.io.jcamp;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.winnow.io.BadFileException;
import org.winnow.io.Limits;
import org.winnow.io.Plural;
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

  /** A point's text from its opening bracket on, without the assignment. It may span lines. */
  private final StringBuilder group = new StringBuilder();

  private boolean inAssignment;
  private int position;
  private long line;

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
    line = number;
    String bare = ASSIGNMENT.matcher(text).replaceAll("<>");
    if (bracketed || !group.isEmpty() || bare.indexOf('(') >= 0) {
      (bare + " ").chars().forEach(c -> addBracketed((char) c));
    } else {
      Stream.of(bare.split(";")).forEach(this::addBare);
    }
  }

  @Override
  public Points finish() {
    if (position != 0 || inAssignment || !group.isEmpty()) {
      throw damaged("the last point is incomplete");
    }
    int count = values.size() / 2;
    if (!Double.isNaN(x.count()) && count != x.count()) {
      throw source.fault(
          "the header declares %.0f points, but the data hold %d. The file is cut short or damaged; export it again.",
          x.count(), count);
    }
    return new Points(name, values.scaled(0, 2, x.factor()), values.scaled(1, 2, y.factor()));
  }

  private void addBare(String text) {
    for (String item : text.split("[\\s,]+")) {
      if (!item.isEmpty()) {
        if (position < 2) {
          add(item);
        }
        position = (position + 1) % perPoint;
      }
    }
    // A point may leave out what follows its y. Only a declared count vouches for one split sooner.
    if (position >= 2) {
      position = 0;
    } else if (position == 1 && Double.isNaN(x.count())) {
      throw damaged("the numbers do not make whole points of " + Plural.of(perPoint, "item"));
    }
  }

  private void addBracketed(char c) {
    if (inAssignment && c == '<') {
      throw damaged("an assignment begins before the last one is closed");
    }
    if (inAssignment || c == '<') {
      inAssignment = c != '>';
    } else if (c == '(' || c == ')') {
      endGroup();
      group.append(c == '(' ? "(" : "");
    } else if (!group.isEmpty() && group.length() < Limits.LINE_BYTES) {
      group.append(c);
    }
  }

  private void endGroup() {
    if (!group.isEmpty()) {
      String[] items = (group.substring(1) + ",").split(",", -1);
      add(items[0].strip());
      add(items[1].isBlank() ? "?" : items[1].strip());
      group.setLength(0);
    }
  }

  private void add(String item) {
    if (!item.equals("?") && !scanner.scan(item)) {
      throw damaged(Source.quote(item) + " is not a number");
    }
    values.add(item.equals("?") ? Double.NaN : scanner.number());
  }

  private BadFileException damaged(String what) {
    return DataRecord.damaged(source, line, what);
  }
}
