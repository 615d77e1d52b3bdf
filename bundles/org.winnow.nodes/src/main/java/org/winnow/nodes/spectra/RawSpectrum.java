package org.winnow.nodes.spectra;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.winnow.io.table.Cells;
import org.winnow.io.table.Column;

/**
 * One spectrum as it stands in the table.
 *
 * @param key the values of {@link Shape#keys}
 * @param destination takes the per-point results, in the table's order
 */
record RawSpectrum(
    List<@Nullable Object> key,
    Column column,
    double @Nullable [] x,
    double[] y,
    Consumer<List<Cells>> destination) {

  String name() {
    return key.stream().map(value -> Objects.toString(value, "?")).collect(Collectors.joining(" "));
  }

  boolean isUsable(int index) {
    return Double.isFinite(y[index])
        && (x == null || index >= x.length || Double.isFinite(x[index]));
  }

  int unusable() {
    int count = 0;
    for (int index = 0; index < y.length; index++) {
      count += isUsable(index) ? 0 : 1;
    }
    return count;
  }
}
