package org.winnow.knime;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.winnow.io.table.Batch;
import org.winnow.io.table.Cells;
import org.winnow.io.table.Column;
import org.winnow.io.table.ColumnType;
import org.winnow.io.table.Table;
import org.winnow.nodes.api.Category;
import org.winnow.nodes.api.Field;
import org.winnow.nodes.api.Input;
import org.winnow.nodes.api.Node;
import org.winnow.nodes.api.Output;
import org.winnow.nodes.api.Range;
import org.winnow.nodes.api.Run;
import org.winnow.nodes.api.Setting;

/** A node with every kind of setting and port, which writes down what the adapter gave it. */
public final class ProbeFactory extends WinnowNodeFactory {
  private static final Input DATA = Input.required("data", "Any table.");
  private static final Input EXTRA = Input.optional("extra", "Any table.");
  private static final Setting<Boolean> FLAG = Setting.flag("flag", "Flag", false);
  private static final Setting<String> FILE = Setting.path("file", "File", Setting.Kind.FILE);
  private static final Output<Void> COPY =
      Output.<Void>extending(DATA, "copy", "Each column as it was read.", List.of())
          .withColumns(
              setup -> setup.schema(DATA).columns().stream().map(ProbeFactory::writable).toList());
  private static final Output<Void> ODD =
      Output.extending(
          DATA,
          "odd",
          "Every second row.",
          List.of(Field.bulk("key", ColumnType.TEXT, "Its key.")));
  private static final Output<Void> SEEN =
      Output.<Void>table("seen", "Settings and inputs.", List.of())
          .withColumns(setup -> List.of(Column.text("name"), Column.text("value")));
  private static final Node NODE =
      Node.named("denoise", "Probe", Category.DATA)
          .help("Reports a < b & more.")
          .inputs(DATA, EXTRA)
          .outputs(COPY, ODD, SEEN)
          .section(
              "Columns",
              Setting.column("column", "Column", DATA),
              Setting.columns("columns", "Columns", DATA))
          .section(
              "Values",
              FLAG,
              Setting.number("number", "Number", 0.5)
                  .unit("Hz")
                  .within(Range.POSITIVE)
                  .enabledWhen(FLAG, on -> on),
              Setting.seed(),
              Setting.optionalInteger("rank", "Optional number").unit("samples"),
              Setting.choice("choice", "Choice", Category.DATA),
              Setting.text("text", "Text", "one").suggest(List.of("one", "two")),
              FILE)
          .streamsWhen(setup -> true)
          .run(ProbeFactory::run);

  @Override
  Node node() {
    return NODE;
  }

  private static Column writable(Column column) {
    return column.type() == ColumnType.OTHER ? Column.text(column.name()) : column;
  }

  private static void run(Run run) {
    Table table = run.table(DATA);
    int[] columns = new int[table.schema().size() + 1];
    Arrays.setAll(columns, i -> i == 0 ? Table.ROW_KEY : i - 1);
    long[] read = {0};
    table.forEach(
        columns,
        batch -> {
          long first = read[0];
          read[0] += batch.size();
          run.writer(COPY)
              .write(new Batch(batch.size(), batch.columns().subList(1, columns.length)));
          long[] odd = LongStream.range(first, read[0]).filter(row -> row % 2 == 1).toArray();
          Cells keys =
              batch.get(0).pick(Arrays.stream(odd).mapToInt(row -> (int) (row - first)).toArray());
          run.writer(ODD).write(Batch.of(keys), odd);
        });
    NODE.settings().forEach(setting -> run.writer(SEEN).addRow(setting.key(), run.get(setting)));
    run.writer(SEEN).addRow("path", run.get(FILE).isEmpty() ? null : run.path(FILE));
    run.writer(SEEN).addRow("types", table.schema().columns().stream().map(Column::type).toList());
    run.writer(SEEN).addRow("streamed", table.rowCount() == Table.STREAM);
    run.writer(SEEN).addRow("extra", run.isConnected(EXTRA) ? run.table(EXTRA).rowCount() : null);
    run.writer(SEEN).addRow("rows upstream", run.variable("rows").orElse(null));
    run.publish("rows", read[0]);
    run.warn("Read %d rows.", read[0]);
  }
}
