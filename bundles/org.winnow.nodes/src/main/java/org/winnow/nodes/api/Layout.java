package org.winnow.nodes.api;

import java.util.List;
import org.winnow.io.table.Column;
import org.winnow.io.table.Schema;

/**
 * The columns of an output under given settings and inputs.
 *
 * @param passed how many of the schema's first columns come from the output's source
 */
public record Layout(Output<?> output, Schema schema, int passed) {
  static Layout of(Output<?> output, Setup setup) {
    Schema source = output.source().map(setup::schema).orElse(Schema.EMPTY);
    return new Layout(output, source.append(output.columns(setup)), source.size());
  }

  /** The columns that the node writes, under their final names. */
  public List<Column> own() {
    return schema.columns().subList(passed, schema.size());
  }
}
