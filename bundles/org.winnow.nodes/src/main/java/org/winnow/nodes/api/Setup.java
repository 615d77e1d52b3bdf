package org.winnow.nodes.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.winnow.core.BadInputException;
import org.winnow.io.table.Column;
import org.winnow.io.table.Schema;

/** A node's settings together with its inputs' columns: all that {@code configure} may use. */
public sealed class Setup permits Run {
  private static final int LISTED_COLUMNS = 12;

  private final Settings settings;
  private final Environment environment;

  Setup(Settings settings, Environment environment) {
    this.settings = settings;
    this.environment = environment;
  }

  public <T> T get(Setting<T> setting) {
    return settings.get(setting);
  }

  public boolean isConnected(Input input) {
    return environment.schema(input).isPresent();
  }

  public Schema schema(Input input) {
    return environment
        .schema(input)
        .orElseThrow(() -> BadInputException.of("Give the '%s' input a table.", input.name()));
  }

  /** An incoming flow variable. */
  public Optional<Object> variable(String name) {
    return Optional.ofNullable(environment.variables().get(name));
  }

  /** The local path that a path setting names. It need not exist. */
  public Path path(Setting<String> setting) {
    String location = get(setting);
    if (location.isEmpty()) {
      throw BadInputException.of("%s is empty. Choose a location.", setting.mention());
    }
    return resolve(location);
  }

  public Path resolve(String location) {
    return environment.resolve(location);
  }

  /** The file that a port's table was read from, where the host knows one. */
  public Optional<Path> origin(Input input) {
    return environment.origin(input);
  }

  /** The column that the user named, or else the first of the setting's preferred ones. */
  public Optional<Column> column(Setting<String> setting) {
    return columns(setting).stream().findFirst();
  }

  public Column requireColumn(Setting<String> setting) {
    return column(setting)
        .orElseThrow(
            () ->
                BadInputException.of(
                    "No column was found for %s. %s", setting.mention(), offer(setting)));
  }

  /** The columns that the user named, or else those of the preferred ones that exist. */
  public List<Column> columns(Setting<String> setting) {
    Input input = setting.input().orElseThrow();
    if (!isConnected(input)) {
      return List.of();
    }
    Schema schema = schema(input);
    String text = get(setting);
    if (text.isBlank()) {
      return setting.preferred().stream()
          .flatMap(name -> schema.find(name).stream())
          .filter(column -> setting.accepts(column.type()))
          .toList();
    }
    boolean oneName = schema.find(text).isPresent();
    if (!oneName && text.strip().equalsIgnoreCase(Setting.NO_COLUMN)) {
      return List.of();
    }
    List<String> names =
        oneName || setting.kind() == Setting.Kind.COLUMN ? List.of(text) : NameList.split(text);
    return names.stream().map(name -> named(setting, schema, name)).distinct().toList();
  }

  /** The columns of the setting's input that have a type it accepts. */
  public List<Column> candidates(Setting<String> setting) {
    return schema(setting.input().orElseThrow()).columns().stream()
        .filter(column -> setting.accepts(column.type()))
        .toList();
  }

  private Column named(Setting<String> setting, Schema schema, String name) {
    Column column =
        schema
            .find(name)
            .orElseThrow(
                () ->
                    BadInputException.of(
                        "The input has no column '%s', which %s names. %s",
                        name, setting.mention(), offer(setting)));
    if (!setting.accepts(column.type())) {
      throw BadInputException.of(
          "Column '%s' holds %s, which %s cannot use. %s",
          column.name(), column.type().description(), setting.mention(), offer(setting));
    }
    return column;
  }

  private String offer(Setting<String> setting) {
    List<String> names = new ArrayList<>(candidates(setting).stream().map(Column::name).toList());
    if (names.isEmpty()) {
      return "The input has no column of a suitable type; convert or add one.";
    }
    if (names.size() > LISTED_COLUMNS) {
      names.subList(LISTED_COLUMNS, names.size()).clear();
      names.add("...");
    }
    return "Choose among: " + String.join(", ", names) + ".";
  }
}
