package org.winnow.io.pds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.winnow.io.BadFileException;
import org.winnow.io.Limits;
import org.winnow.io.format.Names;
import org.winnow.io.format.Source;
import org.winnow.io.table.Batch;
import org.winnow.io.table.Cells;
import org.winnow.io.table.Column;
import org.winnow.io.table.ColumnType;
import org.winnow.io.table.Table;
import org.winnow.io.table.TableBuffer;

/** Reads the rows of one table, with fixed columns or, in a SPREADSHEET, delimited fields. */
final class PdsTable {
  private static final Map<String, Character> DELIMITERS =
      Map.of("COMMA", ',', "SEMICOLON", ';', "TAB", '\t', "VERTICAL_BAR", '|');

  /** Fewer than in a stored batch, because these are boxed. */
  private static final int HELD_CELLS = 1 << 18;

  private final Source source;
  private final Block table;
  private final List<Item> items;
  private final Pointer pointer;
  private final List<Decoder> decoders = new ArrayList<>();
  private final List<List<@Nullable Object>> held = new ArrayList<>();
  private final boolean delimited;
  private final boolean ascii;
  private final long prefix;

  PdsTable(Block table, List<Item> items, Pointer pointer, Source source) {
    this.source = source;
    this.table = table;
    this.items = items;
    this.pointer = pointer;
    delimited = table.name().contains("SPREADSHEET");
    ascii = delimited || isAscii(table, pointer.scope(), items);
    prefix = table.count("ROW_PREFIX_BYTES", 0, source);
    Map<Block, Decoder> shared = new IdentityHashMap<>();
    for (Item item : items) {
      decoders.add(
          shared.computeIfAbsent(item.column(), column -> new Decoder(item, ascii, source)));
      held.add(new ArrayList<>());
    }
  }

  Table read(Path file) throws IOException {
    if (table.symbol("TABLE_STORAGE_TYPE").equals("COLUMN_MAJOR")) {
      throw source.fault(
          "%s is stored column by column, which cannot be read. Export it as CSV.", table.title());
    }
    long rows = table.count("ROWS", source);
    Limits.checkRows(rows, table.title() + " of " + source.path());
    int stride = delimited ? 0 : stride();
    // Converted line ends shorten each row by one byte.
    if ((double) rows * Math.max(1, stride - (ascii ? 2 : 0)) > Files.size(file)
        && !(ascii && rows <= Files.size(file))) {
      throw cutShort(file, Files.size(file) / Math.max(1, stride), rows);
    }
    TableBuffer buffer =
        source.buffer(
            Names.distinct(
                IntStream.range(0, items.size())
                    .mapToObj(c -> new Column(items.get(c).name(), decoders.get(c).type()))
                    .toList()));
    try (Records records = Records.open(file, pointer, stride, ascii, source)) {
      for (long row = 1; row <= rows; row++) {
        byte[] bytes = records.next();
        if (bytes == null || !(delimited ? addFields(bytes, row) : addColumns(bytes, row))) {
          throw cutShort(file, row - 1, rows);
        }
        if (row == rows
            || held.get(0).size() * (long) Math.max(items.size(), stride / 16) >= HELD_CELLS) {
          flush(buffer);
          source.progress((double) row / rows);
        }
      }
    }
    return withAxis(buffer);
  }

  /** As the table says, or else the label around it, or else the types of the columns. */
  private static boolean isAscii(Block table, Block scope, List<Item> items) {
    return Stream.of(table, scope)
        .map(block -> block.symbol("INTERCHANGE_FORMAT"))
        .filter(format -> !format.isEmpty())
        .findFirst()
        .map("ASCII"::equals)
        .orElseGet(
            () ->
                items.stream()
                    .map(item -> item.column().symbol("DATA_TYPE"))
                    .allMatch(type -> type.matches("ASCII_.*|CHARACTER|DATE|TIME")));
  }

  private int stride() {
    long rowBytes = table.count("ROW_BYTES", source);
    long stride = prefix + rowBytes + table.count("ROW_SUFFIX_BYTES", 0, source);
    if (stride > Limits.LINE_BYTES) {
      throw source.fault(
          "a row of %s has %d bytes, but the limit is %d. Correct the label.",
          table.title(), stride, Limits.LINE_BYTES);
    }
    for (Item item : items) {
      if (item.start() < 0 || item.size() < 1 || item.start() + item.size() > rowBytes) {
        throw source.fault(
            "%s does not lie within a row of %d bytes. Correct the label.",
            item.column().title(), rowBytes);
      }
    }
    return (int) stride;
  }

  private boolean addColumns(byte[] row, long number) {
    for (int c = 0; c < items.size(); c++) {
      int from = (int) (prefix + items.get(c).start());
      int to = from + items.get(c).size();
      // Text may have lost its padding, and a last field its line end; a number must not be cut.
      if (to > row.length
          && decoders.get(c).type() != ColumnType.TEXT
          && (from >= row.length || to - row.length > 2)) {
        return false;
      }
      held.get(c)
          .add(
              decoders
                  .get(c)
                  .decode(row, Math.min(from, row.length), Math.min(to, row.length), number));
    }
    return true;
  }

  private boolean addFields(byte[] row, long number) {
    char delimiter = DELIMITERS.getOrDefault(table.symbol("FIELD_DELIMITER"), ',');
    int from = 0;
    for (int c = 0; c < items.size(); c++) {
      if (from > row.length) {
        return false;
      }
      int to = from;
      for (boolean quoted = false; to < row.length && (quoted || row[to] != delimiter); to++) {
        quoted ^= row[to] == '"';
      }
      held.get(c).add(decoders.get(c).decode(row, from, to, number));
      from = to + 1;
    }
    return from >= row.length;
  }

  private void flush(TableBuffer buffer) {
    buffer.write(
        Batch.of(
            IntStream.range(0, items.size())
                .mapToObj(c -> Cells.of(decoders.get(c).type(), held.get(c)))
                .toArray(Cells[]::new)));
    held.forEach(List::clear);
  }

  /** A series or spectrum may give its axis only as a first value and a step. */
  private Table withAxis(Table data) {
    double first = table.number("MINIMUM_SAMPLING_PARAMETER");
    double step = table.number("SAMPLING_PARAMETER_INTERVAL");
    String name = table.values().getOrDefault("SAMPLING_PARAMETER_NAME", "x");
    if (Double.isNaN(first + step) || data.schema().find(name).isPresent()) {
      return data;
    }
    TableBuffer both =
        source.buffer(
            Names.distinct(
                Stream.concat(Stream.of(Column.number(name)), data.schema().columns().stream())
                    .toList()));
    data.forEach(
        data.schema().allIndices(),
        batch -> {
          double[] axis =
              LongStream.range(both.rowCount(), both.rowCount() + batch.size())
                  .mapToDouble(row -> first + row * step)
                  .toArray();
          both.write(Batch.of(Cells.of(axis)).beside(batch));
        });
    return both;
  }

  private BadFileException cutShort(Path file, long sound, long declared) {
    return source.fault(
        "%s declares %d rows, but only %d in %s are as the label describes. The file is cut short or edited; fetch it again.",
        table.title(), declared, sound, file.getFileName());
  }
}
