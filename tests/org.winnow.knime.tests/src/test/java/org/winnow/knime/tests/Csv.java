package org.winnow.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** A CSV file with one row per line, read apart from the product's own reader. */
record Csv(List<String> header, List<List<String>> rows) {
  private static final String COMMA_OUTSIDE_QUOTES = ",(?=(?:[^\"]*+\"[^\"]*+\")*+[^\"]*+$)";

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

  private static List<String> cells(String line) {
    return Arrays.stream(line.split(COMMA_OUTSIDE_QUOTES, -1))
        .map(cell -> cell.replaceAll("^\"|\"$", "").replace("\"\"", "\""))
        .toList();
  }
}
