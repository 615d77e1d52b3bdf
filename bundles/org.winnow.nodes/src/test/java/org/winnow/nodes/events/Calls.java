package org.winnow.nodes.events;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.winnow.io.csv.CsvWriter;
import org.winnow.io.read.DataFiles;
import org.winnow.io.table.Table;
import org.winnow.nodes.Catalog;
import org.winnow.nodes.local.LocalRun;
import org.winnow.nodes.local.Results;
import org.winnow.nodes.testing.Tables;

/** Short ways to call the nodes and read their tables. */
final class Calls {
  private Calls() {}

  static LocalRun call(String command, Table... inputs) {
    LocalRun call = LocalRun.of(Catalog.node(command)).withoutPlot();
    Arrays.stream(inputs).forEach(call::input);
    return call;
  }

  static Table density(Table events, Table noise) {
    return call("kde", events, noise).run().table("density");
  }

  /** The separator after a KDE with its defaults. */
  static LocalRun separator(Table events, Table noise) {
    return call("separate", events, density(events, noise));
  }

  static Results fips(long seed, double size) {
    return call("example-data").set("instrument", "fips").set("seed", seed).set("size", size).run();
  }

  static double[] range(int size) {
    return IntStream.range(0, size).asDoubleStream().toArray();
  }

  static double[] filled(int size, double value) {
    return IntStream.range(0, size).mapToDouble(i -> value).toArray();
  }

  static double sum(Table table, String column) {
    return Arrays.stream(table.numbers(column)).sum();
  }

  static Table where(Table table, String column, Predicate<Object> test) {
    List<Object> values = Tables.values(table, column);
    return Tables.pick(
        table, IntStream.range(0, values.size()).filter(r -> test.test(values.get(r))).toArray());
  }

  static Table within(Table table, String column, double centre, double reach) {
    return where(table, column, v -> Math.abs(((Number) v).doubleValue() - centre) <= reach);
  }

  static Table without(Table table, String... columns) {
    return Tables.of(
        table.schema().names().stream()
            .filter(name -> !List.of(columns).contains(name))
            .flatMap(name -> List.of(name, table.cells(name)).stream())
            .toArray());
  }

  static Table throughCsv(Table table, Path file) throws IOException {
    try (OutputStream out = Files.newOutputStream(file)) {
      CsvWriter.write(table, out);
    }
    return DataFiles.read(file).data();
  }
}
