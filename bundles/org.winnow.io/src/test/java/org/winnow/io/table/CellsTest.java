package org.winnow.io.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CellsTest {
  @Test
  void everyTypeIsPickedWithANegativeRowMissing() {
    Map<ColumnType, List<?>> samples =
        Map.of(
            ColumnType.NUMBER, List.of(0.5, 1.5),
            ColumnType.INTEGER, List.of(3L, 4L),
            ColumnType.FLAG, List.of(true, false),
            ColumnType.TEXT, List.of("a", "b"),
            ColumnType.LIST, List.of(new double[] {1}, new double[] {2, 3}));
    samples.forEach(
        (type, values) ->
            assertThat(Cells.of(type, values).pick(new int[] {1, -1, 0}))
                .isEqualTo(Cells.of(type, Arrays.asList(values.get(1), null, values.get(0)))));
  }
}
