package org.winnow.io.jcamp;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.winnow.io.format.NumberScanner;
import org.winnow.io.format.Source;

/** The labelled records of one block, by label without case, spaces, dashes and underscores. */
final class Labels {
  private final Source source;
  private final Map<String, String> values = new HashMap<>();

  Labels(Source source) {
    this.source = source;
  }

  static String normal(String label) {
    return label.replaceAll("[\\s/_-]", "").toUpperCase(Locale.ROOT);
  }

  void put(String label, String value) {
    values.put(label, value);
  }

  String text(String label) {
    return values.getOrDefault(label, "");
  }

  /** The variable with this symbol, from the lists of an NTUPLES block if there are any. */
  Axis axis(String symbol) {
    double points = number("NPOINTS", text("NPOINTS"));
    if (!isTuples()) {
      double factor = number(symbol + "FACTOR", text(symbol + "FACTOR"));
      return new Axis(
          number("FIRST" + symbol, text("FIRST" + symbol)),
          number("LAST" + symbol, text("LAST" + symbol)),
          Double.isNaN(factor) ? 1 : factor,
          points);
    }
    double factor = number("FACTOR", item("FACTOR", symbol));
    return new Axis(
        number("FIRST", item("FIRST", symbol)),
        number("LAST", item("LAST", symbol)),
        Double.isNaN(factor) ? 1 : factor,
        Double.isNaN(points) ? number("VAR_DIM", item("VARDIM", symbol)) : points);
  }

  /** What to call the spectrum whose values have this symbol. */
  String name(String symbol) {
    return isTuples() ? (text("PAGE") + " " + item("VARNAME", symbol)).strip() : text("TITLE");
  }

  double number(String label, String text) {
    if (text.isEmpty()) {
      return Double.NaN;
    }
    NumberScanner scanner = new NumberScanner();
    if (!scanner.scan(text.split("\\s", 2)[0]) || !Double.isFinite(scanner.number())) {
      throw source.fault(
          "##%s is %s, which is not a number. Correct it.", label, Source.quote(text));
    }
    return scanner.number();
  }

  private boolean isTuples() {
    return values.containsKey("NTUPLES");
  }

  private String item(String label, String symbol) {
    int index = Stream.of(text("SYMBOL").split(",")).map(Labels::normal).toList().indexOf(symbol);
    String[] items = text(label).split(",", -1);
    return index < 0 || index >= items.length ? "" : items[index].strip();
  }
}
