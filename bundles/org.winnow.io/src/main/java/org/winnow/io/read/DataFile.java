package org.winnow.io.read;

import java.util.Map;
import org.winnow.io.table.Table;

/**
 * What a file holds.
 *
 * @param metadata the header's entries, in the text columns "key" and "value"
 * @param variables the flow variables that the header gives: String, Integer, Long or Double
 */
public record DataFile(Table data, Table metadata, Map<String, Object> variables) {}
