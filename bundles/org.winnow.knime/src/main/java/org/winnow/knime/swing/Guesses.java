package org.winnow.knime.swing;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.winnow.core.BadInputException;
import org.winnow.io.table.Column;
import org.winnow.io.table.Schema;
import org.winnow.nodes.api.Environment;
import org.winnow.nodes.api.Input;
import org.winnow.nodes.api.Node;
import org.winnow.nodes.api.Setting;
import org.winnow.nodes.api.Settings;

/** Says which columns a node would take for its blank settings, from the inputs' columns alone. */
record Guesses(Function<Input, Optional<Schema>> schemas) implements Environment {
  private static final int LISTED = 3;

  /** Such as "automatic: time", by key. Empty while the node cannot tell. */
  Map<String, String> captions(Node node, Settings settings) {
    Map<String, String> captions = new HashMap<>();
    try {
      Map<String, List<Column>> guesses = node.guesses(settings, this);
      for (Setting<?> setting : node.settings()) {
        if (settings.text(setting).isBlank() && setting.input().flatMap(this::schema).isPresent()) {
          captions.put(
              setting.key(), caption(setting, guesses.getOrDefault(setting.key(), List.of())));
        }
      }
      return captions;
    } catch (BadInputException e) {
      return Map.of();
    }
  }

  private static String caption(Setting<?> setting, List<Column> columns) {
    if (columns.isEmpty()) {
      return setting.blankMeans().equals("automatic") ? "automatic: none" : setting.blankMeans();
    }
    String more = columns.size() > LISTED ? " and " + (columns.size() - LISTED) + " more" : "";
    return columns.stream()
        .limit(LISTED)
        .map(Column::name)
        .collect(Collectors.joining(", ", "automatic: ", more));
  }

  /** KNIME hands a dialog a table without columns for a port that has none yet. */
  @Override
  public Optional<Schema> schema(Input input) {
    return schemas.apply(input).filter(schema -> schema.size() > 0);
  }

  @Override
  public Map<String, Object> variables() {
    return Map.of();
  }

  @Override
  public Path resolve(String location) {
    throw new BadInputException("A dialog reads no files.");
  }
}
