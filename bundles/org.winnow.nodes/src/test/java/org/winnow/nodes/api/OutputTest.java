package org.winnow.nodes.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.winnow.io.table.Column;
import org.winnow.io.table.ColumnType;
import org.winnow.nodes.local.LocalRun;

class OutputTest {
  @Test
  void aGroupColumnOfTheHostsOwnTypeIsDeclaredAsTheTextThatIsWritten() {
    Output<Void> summary =
        Output.<Void>table("summary", "", List.of())
            .after(setup -> List.of(new Column("day", ColumnType.OTHER), Column.integer("step")));
    Node node = Node.named("count", "Counter", Category.DATA).outputs(summary).run(run -> {});
    assertThat(LocalRun.of(node).configure().get(0).schema().columns())
        .containsExactly(Column.text("day"), Column.integer("step"));
  }
}
