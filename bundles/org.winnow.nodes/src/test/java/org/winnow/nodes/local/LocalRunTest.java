package org.winnow.nodes.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.winnow.io.table.Batch;
import org.winnow.io.table.Cells;
import org.winnow.io.table.Column;
import org.winnow.io.table.ColumnType;
import org.winnow.io.table.Schema;
import org.winnow.io.table.Table;
import org.winnow.nodes.api.Category;
import org.winnow.nodes.api.Field;
import org.winnow.nodes.api.Input;
import org.winnow.nodes.api.Node;
import org.winnow.nodes.api.Output;

class LocalRunTest {
  private static final Input DATA = Input.required("data", "");
  private static final Output<Void> KEPT =
      Output.extending(DATA, "kept", "", List.of(Field.bulk("own", ColumnType.INTEGER, "")));

  @Test
  void pickedAndConsecutiveRowsJoinTheirSource() {
    long[] picked = {5, 68, 69, 133, 99_000};
    Node node =
        Node.named("pick", "Picker", Category.DATA)
            .inputs(DATA)
            .outputs(KEPT)
            .run(
                run -> {
                  run.writer(KEPT).write(Cells.of(new long[] {0, 1}));
                  run.writer(KEPT).write(Batch.of(Cells.of(picked.clone())), picked);
                  picked[0] = 6;
                  run.writer(KEPT).write(Cells.of(new long[] {99_001}));
                });
    Table source =
        Table.of(Schema.of(Column.integer("n")), Cells.of(LongStream.range(0, 100_000).toArray()));

    Table kept = LocalRun.of(node).input(source).run().table("kept");

    assertThat(kept.numbers("n")).containsExactly(0, 1, 5, 68, 69, 133, 99_000, 99_001);
    assertThat(kept.numbers("own")).containsExactly(kept.numbers("n"));
  }
}
