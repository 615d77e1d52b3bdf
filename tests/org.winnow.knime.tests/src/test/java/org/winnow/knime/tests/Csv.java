package org.winnow.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** A CSV file with one row per line, read apart from the product's own reader. */
record Csv(List<String> header, List<List<String>> rows) {
  private static final String COMMA_OUTSIDE_QUOTES = ",(?=(?:[^\"]*+\"[^\"]*+\")*+[^\"]*+$)";
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");
  private static final Map<String, String> AS_KNIME_WRITES =
      Map.of("true", "1", "false", "0", "Infinity", "∞", "-Infinity", "-∞");

  static Csv read(Path file) throws IOException {
    List<List<String>> lines = Files.readAllLines(file).stream().map(Csv::cells).toList();
    return new Csv(lines.get(0), lines.subList(1, lines.size()));
  }

  List<String> text(String column) {
    assertThat(header).contains(column);
    return rows.stream().map(row -> row.get(header.indexOf(column))).toList();
  }

  /** The column's numbers, with list cells laid end to end and missing values as NaN. */
  double[] numbers(String column) {
    return text(column).stream()
        .flatMap(cell -> Arrays.stream(cell.replaceAll("[\\[\\]]", "").split(";", -1)))
        .mapToDouble(number -> number.isEmpty() ? Double.NaN : Double.parseDouble(number))
        .toArray();
  }

  /** The same table, with each number in one spelling and without the named columns. */
  Csv normalised(String... dropped) {
    List<String> kept = header.stream().filter(name -> !List.of(dropped).contains(name)).toList();
    int[] columns = kept.stream().mapToInt(header::indexOf).toArray();
    return new Csv(
        kept,
        rows.stream()
            .map(row -> Arrays.stream(columns).mapToObj(i -> spelled(row.get(i))).toList())
            .toList());
  }

  /** Fails at the first row that differs, since tables are too long to print. */
  void assertSameAs(Csv expected, Object what) {
    assertThat(header).as("%s: columns", what).isEqualTo(expected.header);
    assertThat(rows.size()).as("%s: rows", what).isPositive().isEqualTo(expected.rows.size());
    for (int row = 0; row < rows.size(); row++) {
      assertThat(rows.get(row)).as("%s: row %d", what, row).isEqualTo(expected.rows.get(row));
    }
  }

  private static String spelled(String cell) {
    if (AS_KNIME_WRITES.containsKey(cell)) {
      return AS_KNIME_WRITES.get(cell);
    }
    boolean number = NUMBER.matcher(cell).matches();
    return number ? new BigDecimal(cell).stripTrailingZeros().toString() : cell;
  }

  private static List<String> cells(String line) {
    return Arrays.stream(line.split(COMMA_OUTSIDE_QUOTES, -1))
        .map(cell -> cell.replaceAll("^\"|\"$", "").replace("\"\"", "\""))
        .toList();
  }
}
