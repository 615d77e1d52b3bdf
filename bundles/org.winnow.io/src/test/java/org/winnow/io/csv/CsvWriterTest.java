package org.winnow.io.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.winnow.io.read.DataFiles;
import org.winnow.io.table.Cells;
import org.winnow.io.table.Column;
import org.winnow.io.table.ColumnType;
import org.winnow.io.table.Schema;
import org.winnow.io.table.Table;

class CsvWriterTest {
  private static final Table EVERY_TYPE =
      Table.of(
          Schema.of(
              Column.number("x (µs)"),
              Column.integer("n"),
              Column.flag("ok"),
              Column.text("=name"),
              Column.list("list")),
          Cells.of(new double[] {0.1, Double.NaN, -2e23}),
          Cells.of(new long[] {-3, Cells.MISSING_INTEGER, 9007199254740993L}),
          Cells.of(ColumnType.FLAG, Arrays.asList(true, null, false)),
          Cells.of(new String[] {"a, \"b\"\nc", null, "@sum"}),
          Cells.of(new double[][] {{1, Double.NaN}, null, {2.5}}));

  @TempDir Path folder;

  @Test
  void everyTypeHasItsForm() throws IOException {
    assertThat(text(EVERY_TYPE))
        .isEqualTo(
            """
            x (µs),n,ok,'=name,list
            0.1,-3,true,"a, ""b""
            c","[1.0,NaN]"
            "",,,,
            -2e23,9007199254740993,false,'@sum,"[2.5]"
            """);
  }

  @Test
  void theReaderGetsEveryTypeBack() throws IOException {
    assertRoundTrip(EVERY_TYPE);
  }

  @Test
  void aLongSingleColumnKeepsItsBitsAndItsGaps() throws IOException {
    double[] values = new Random(1).doubles(70_000).toArray();
    values[5] = Double.NaN;
    assertRoundTrip(Table.of(Schema.of(Column.number("y")), Cells.of(values)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"=1+1", "+A1", "-2+3", "@SUM(A1)", "\t=1", " =1", "'=1", "''-x", "'", "'-5"})
  void formulasAreDisarmedReversibly(String text) {
    assertThat(FormulaGuard.apply(text)).isEqualTo("'" + text);
    assertThat(FormulaGuard.undo("'" + text)).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "'tis", "He2+", "-1.5e3"})
  void harmlessTextIsLeftAlone(String text) {
    assertThat(FormulaGuard.apply(text)).isEqualTo(text);
    assertThat(FormulaGuard.undo(text)).isEqualTo(text);
  }

  private void assertRoundTrip(Table table) throws IOException {
    Table read = DataFiles.read(Files.writeString(folder.resolve("t.csv"), text(table))).data();
    assertThat(read.schema()).isEqualTo(table.schema());
    for (String name : table.schema().names()) {
      assertThat(read.cells(name)).as(name).isEqualTo(table.cells(name));
    }
  }

  private static String text(Table table) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    CsvWriter.write(table, out);
    return out.toString(UTF_8);
  }
}
