package org.winnow.knime;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.winnow.io.table.Schema;
import org.winnow.knime.table.Specs;
import org.winnow.nodes.api.Environment;
import org.winnow.nodes.api.Input;

/** What KNIME knows about a node before any data flow. */
record KnimeEnvironment(Specs specs, Map<String, Object> variables, Locations locations)
    implements Environment {
  @Override
  public Optional<Schema> schema(Input input) {
    return specs.schema(input);
  }

  @Override
  public Path resolve(String location) {
    return locations.resolve(location);
  }
}
