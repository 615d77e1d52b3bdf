package org.winnow.nodes.spectra;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.winnow.io.table.Cells;
import org.winnow.nodes.api.Field;
import org.winnow.nodes.plot.Page;

/**
 * What became of one spectrum.
 *
 * @param leftOut the number of missing or infinite points
 * @param result null if the spectrum failed
 * @param status {@link #OK}, or why it failed
 */
record Analysed<R>(
    RawSpectrum raw,
    int leftOut,
    @Nullable R result,
    String status,
    List<Cells> curves,
    List<Page> pages) {
  static final String OK = "ok";

  /** The summary's fields: the node's own, missing for a failed spectrum, then the common ones. */
  static <R> List<Field<Analysed<R>>> fields(List<Field<R>> own) {
    List<Field<Analysed<R>>> all = new ArrayList<>();
    for (Field<R> field : own) {
      all.add(new Field<>(field.column(), field.help(), row -> row.get(field), field.present()));
    }
    all.add(Field.integer("points", "Points in the spectrum.", row -> row.raw.y().length));
    all.add(
        Field.integer("left_out", "Points left out as missing or infinite.", Analysed::leftOut));
    all.add(Field.text("status", "'ok', or why the spectrum has no result.", Analysed::status));
    return all;
  }

  List<@Nullable Object> key() {
    return raw.key();
  }

  private @Nullable Object get(Field<R> field) {
    return result == null ? null : field.value().apply(result);
  }
}
