package org.winnow.io.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class TableBufferTest {
  @Test
  void everyTypeComesBackFromDiskBitForBit() {
    Schema schema =
        Schema.of(
            Column.number("a"),
            Column.integer("b"),
            Column.text("c"),
            Column.flag("d"),
            Column.list("e"));
    Batch batch =
        Batch.of(
            Cells.of(new double[] {-0.0, Double.NaN, 1e-320}),
            Cells.of(new long[] {Long.MAX_VALUE, Cells.MISSING_INTEGER, -1}),
            Cells.of(new String[] {"µs", null, ""}),
            Cells.of(ColumnType.FLAG, Arrays.asList(true, null, false)),
            Cells.of(new double[][] {{1, 2}, null, {}}));
    try (var noMemory = new CellStore(0)) {
      var buffer = new TableBuffer(schema, noMemory);
      buffer.write(batch);
      buffer.write(batch);
      Cursor cursor = buffer.read(schema.allIndices());
      cursor.next();
      Batch second = cursor.next();
      assertThat(second).isEqualTo(batch);
      assertThat(second.get(0).numbers()).isNotSameAs(batch.get(0).numbers());
      assertThat(cursor.next()).isNull();
    }
  }

  @Test
  void aFeedCrossesBatches() {
    Table table =
        Table.of(Schema.of(Column.integer("n")), Cells.of(LongStream.range(0, 200_000).toArray()));
    try (var feed = new RowFeed(table.read(0, Table.ROW_KEY))) {
      assertThat(feed.take(65_535).size()).isEqualTo(65_535);
      assertThat(feed.take(2).get(0).numbers()).containsExactly(65_535, 65_536);
      Batch picked = feed.pick(new long[] {70_000, 199_998});
      assertThat(picked.get(1)).isEqualTo(Cells.of(new String[] {"Row70000", "Row199998"}));
      assertThat(feed.take(1).get(0).integer(0)).isEqualTo(199_999);
    }
  }
}
