package org.winnow.nodes.api;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.winnow.io.table.Schema;

/** What a host knows before any data flow. */
public interface Environment {
  /** Empty if the port is not connected. */
  Optional<Schema> schema(Input input);

  /** The incoming flow variables: String, Integer, Long, Double or Boolean. */
  Map<String, Object> variables();

  /** The local path of a location as users type it. It need not exist. */
  Path resolve(String location);

  /** The file that a port's table was read from, where the host knows one. */
  default Optional<Path> origin(Input input) {
    return Optional.empty();
  }
}
