package org.winnow.io.read;

import java.util.List;
import java.util.Map;
import org.winnow.io.table.Column;
import org.winnow.io.table.Schema;
import org.winnow.io.table.Table;

/**
 * What a file or folder holds.
 *
 * @param metadata the headers' entries and how each file was read, under {@link #METADATA}
 * @param variables the flow variables that the header gives: String, Integer, Long or Double
 * @param warnings what was guessed, filled in or left out, for the user to see
 */
public record DataFile(
    Table data, Table metadata, Map<String, Object> variables, List<String> warnings) {
  public static final Schema METADATA =
      Schema.of(Column.text("file"), Column.text("key"), Column.text("value"));
}
