package org.winnow.io.text;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.winnow.io.Limits;
import org.winnow.io.Plural;
import org.winnow.io.format.Names;
import org.winnow.io.format.ReadSetting;
import org.winnow.io.format.Source;
import org.winnow.io.format.StackedTable;
import org.winnow.io.table.Batch;
import org.winnow.io.table.Cells;
import org.winnow.io.table.Column;
import org.winnow.io.table.Schema;
import org.winnow.io.table.Table;
import org.winnow.io.table.TableBuffer;

/** The rows read so far, column by column. Their types are known once the last has been added. */
final class Body {
  private static final int BATCH_BYTES = 8 << 20;

  private final Plan plan;
  private final Source source;
  private final CellParser parser;
  private final boolean wordsAreMissing;
  private final @Nullable NumberColumn[] numbers;
  private final @Nullable TextColumn[] texts;
  private final TableBuffer stored;
  private final int batchRows;
  private final BitSet emptyTexts = new BitSet();
  private int heldRows;
  private int heldBytes;

  Body(Plan plan, CellParser parser, Source source) {
    this.plan = plan;
    this.parser = parser;
    this.source = source;
    wordsAreMissing = source.options().list(ReadSetting.MISSING).contains("*");
    numbers = new NumberColumn[plan.width()];
    texts = new TextColumn[plan.width()];
    for (int c = 0; c < plan.width(); c++) {
      if (plan.textColumns().get(c)) {
        texts[c] = new TextColumn();
      } else {
        numbers[c] = new NumberColumn();
      }
    }
    stored =
        source.buffer(
            new Schema(
                IntStream.range(0, plan.width())
                    .mapToObj(c -> Column.text(Integer.toString(c)))
                    .toList()));
    batchRows = Batch.rowsFor(plan.width());
  }

  /** Adds a row. The parser has just read the cell {@code parsed}, as {@code kind}. */
  void add(Fields fields, long line, int parsed, Kind kind) {
    int inParser = parsed;
    for (int c = 0; c < numbers.length; c++) {
      NumberColumn column = numbers[c];
      if (column == null) {
        Objects.requireNonNull(texts[c]).add(fields, c, parser);
        continue;
      }
      Kind found = c == inParser ? kind : parser.parse(fields, c);
      inParser = c;
      if (found == Kind.WORD) {
        column.countWord(fields.text(c), line);
      }
      if (found == Kind.EMPTY && parser.isMarkedText(fields, c)) {
        emptyTexts.set(c);
      }
      column.add(found, parser);
    }
    heldBytes += fields.lines().length();
    if (++heldRows == batchRows || heldBytes > BATCH_BYTES) {
      flush();
    }
  }

  void flush() {
    List<Cells> cells = new ArrayList<>();
    for (int c = 0; c < numbers.length; c++) {
      NumberColumn column = numbers[c];
      cells.add(column == null ? Objects.requireNonNull(texts[c]).drain() : column.drain());
    }
    stored.write(new Batch(heldRows, cells));
    Limits.checkRows(stored.rowCount(), source.path().toString());
    heldRows = 0;
    heldBytes = 0;
  }

  /** The columns that were read as numbers but are text. A few words among numbers are refused. */
  BitSet misjudged() {
    BitSet text = new BitSet();
    for (int c = 0; c < numbers.length; c++) {
      NumberColumn column = numbers[c];
      if (column == null || column.words() == 0) {
        text.set(c, column != null && column.numbers() == 0 && emptyTexts.get(c));
        continue;
      }
      if (wordsAreMissing && column.numbers() > 0) {
        source.warn(
            "text counts as missing in %s of %s, first %s.",
            Plural.of(column.words(), "cell"), plan.header().mention(c), column.firstWord());
      } else if (Strays.areFew(column.words(), column.numbers())) {
        throw source.fault(
            "%s is not a number, unlike the rest of %s. Correct it, or add it to %s ('*' stands for any text), or name the column in %s.",
            column.firstWord(),
            plan.header().mention(c),
            ReadSetting.MISSING,
            ReadSetting.TEXT_COLUMNS);
      } else {
        text.set(c);
        if (column.numbers() > 0) {
          source.warn(
              "%s was read as text, because of cells such as %s. If those are missing values, add them to %s.",
              plan.header().mention(c), column.firstWord(), ReadSetting.MISSING);
        }
      }
    }
    return text;
  }

  /** Without the columns that have neither a name nor a value, as trailing separators leave. */
  Table table() {
    List<Integer> kept = new ArrayList<>();
    List<Column> columns = new ArrayList<>();
    for (int c = 0; c < numbers.length; c++) {
      NumberColumn column = numbers[c];
      if (column == null
          || column.numbers() > 0
          || !plan.header().name(c).isEmpty()
          || c < plan.axis().length) {
        kept.add(c);
        columns.add(
            new Column(
                plan.header().name(c),
                column == null ? Objects.requireNonNull(texts[c]).type() : column.type()));
      }
    }
    if (kept.isEmpty()) {
      throw source.fault("the table has neither names nor values. Export it again.");
    }
    Schema schema =
        Names.distinct(DefaultNames.fill(columns, position -> leading(kept.get(position))));
    return new StackedTable(
        schema,
        List.of(
            new StackedTable.Part(stored, kept.stream().map(StackedTable.Recipe::copy).toList())));
  }

  private double[] leading(int column) {
    Batch batch = stored.read(column).next();
    return batch == null ? new double[0] : batch.get(0).numbers();
  }
}
