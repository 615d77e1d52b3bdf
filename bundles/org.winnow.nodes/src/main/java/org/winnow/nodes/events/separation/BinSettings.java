package org.winnow.nodes.events.separation;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.winnow.core.BadInputException;
import org.winnow.io.table.Column;
import org.winnow.io.table.Schema;
import org.winnow.nodes.api.Input;
import org.winnow.nodes.api.Setting;
import org.winnow.nodes.api.Setup;

/** The settings that tie events to a table of bins, and the guesses made when they are blank. */
final class BinSettings {
  static final Input EVENTS =
      Input.required("events", "One row for each event, or for each bin with a count column.");

  static final Setting<String> BIN =
      Setting.columns("bin", "Bin columns", EVENTS)
          .help(
              "The one or two columns that place an event in a bin. In the table of bins, a value"
                  + " is its bin's centre. Guessed from the columns that both tables have.");
  static final Setting<String> GROUP =
      Setting.columns("group", "Group columns", EVENTS)
          .acceptingLabels()
          .help(
              "Each combination of these columns, such as species and E/q, is treated by itself."
                  + " Guessed as the other columns that both tables have.");
  static final Setting<String> COUNT =
      Setting.column("count", "Count column", EVENTS)
          .preferring("count", "counts")
          .help("How many events a row stands for, if they are already binned.");

  /** Results and truth, which say nothing of where a bin is. */
  private static final Set<String> VALUES =
      Set.of("expected", "measured", "noise", "density", "p_noise", "bandwidth", "weight", "truth");

  private static final Set<String> LIKELY_GROUPS =
      Set.of("eq", "e/q", "step", "group", "species", "run", "day", "detector", "spectrum");

  /** A column of the events with its counterpart in the table of bins. */
  record Pair(Column event, Column table) {}

  /** What the settings come to. */
  record Keys(List<Pair> bins, List<Pair> groups, Optional<Column> count) {
    List<Column> groupColumns() {
      return groups.stream().map(Pair::table).toList();
    }
  }

  private BinSettings() {}

  static Keys resolve(Setup setup, Input table) {
    Schema bins = setup.schema(table);
    Optional<Column> count = setup.column(COUNT);
    List<Column> namedGroups = setup.columns(GROUP);
    // One table on both ports shares its measurements too, and they are neither bins nor groups.
    boolean sameTable = count.flatMap(column -> bins.find(column.name())).isPresent();
    List<Column> shared =
        shared(setup.schema(EVENTS), bins).stream()
            .filter(column -> !namedGroups.contains(column) && !count.equals(Optional.of(column)))
            .toList();
    List<Column> axes =
        setup.get(BIN).isBlank() ? guessAxes(setup, shared, sameTable) : setup.columns(BIN);
    if (axes.isEmpty() || axes.size() > 2) {
      throw BadInputException.of(
          "Name one or two columns in %s, which both the events and the '%s' table have. The"
              + " events have %s; the other table has %s.",
          BIN.mention(), table.name(), setup.schema(EVENTS).names(), bins.names());
    }
    List<Column> groups =
        setup.get(GROUP).isBlank()
            ? shared.stream()
                .filter(column -> !axes.contains(column) && GROUP.accepts(column.type()))
                .filter(column -> !sameTable || !column.type().isNumeric() || isGroupLike(column))
                .toList()
            : namedGroups;
    List<Pair> groupPairs = groups.stream().map(column -> pair(column, bins, table)).toList();
    return new Keys(pairAxes(axes, groupPairs, bins, table), groupPairs, count);
  }

  static Map<String, List<Column>> guesses(Setup setup, Input table) {
    Keys keys = resolve(setup, table);
    return Map.of(
        BIN.key(), keys.bins.stream().map(Pair::event).toList(),
        GROUP.key(), keys.groups.stream().map(Pair::event).toList());
  }

  /** The events' columns that the other table has too. */
  static List<Column> shared(Schema events, Schema table) {
    return table.columns().stream()
        .filter(column -> !isValue(column))
        .flatMap(column -> events.find(column.name()).stream())
        .distinct()
        .toList();
  }

  static Pair pair(Column event, Schema bins, Input table) {
    Column other =
        bins.find(event.name())
            .orElseThrow(
                () ->
                    BadInputException.of(
                        "The '%s' table has no column '%s', only %s. Give the column the same name"
                            + " in both tables.",
                        table.name(), event.name(), bins.names()));
    if (other.type().isNumeric() != event.type().isNumeric()) {
      throw BadInputException.of(
          "Column '%s' holds %s in the events but %s in the '%s' table. Convert one of them.",
          event.name(), event.type().description(), other.type().description(), table.name());
    }
    return new Pair(event, other);
  }

  private static List<Column> guessAxes(Setup setup, List<Column> shared, boolean sameTable) {
    List<Column> numeric = shared.stream().filter(column -> column.type().isNumeric()).toList();
    if (numeric.isEmpty()) {
      List<Column> own =
          setup.candidates(BIN).stream()
              .filter(column -> !isValue(column) && !setup.columns(COUNT).contains(column))
              .filter(column -> !setup.columns(GROUP).contains(column))
              .toList();
      return own.size() == 1 ? own : List.of();
    }
    List<Column> likely = numeric.stream().filter(column -> !isGroupLike(column)).toList();
    List<Column> axes = likely.isEmpty() ? numeric : likely;
    return sameTable ? axes.subList(0, 1) : axes;
  }

  /** A lone bin column may go by another name in the table, if nothing else there could be it. */
  private static List<Pair> pairAxes(List<Column> axes, List<Pair> groups, Schema bins, Input in) {
    List<Column> free =
        bins.columns().stream()
            .filter(column -> column.type().isNumeric() && !isValue(column))
            .filter(column -> groups.stream().noneMatch(group -> group.table.equals(column)))
            .toList();
    if (axes.size() == 1 && free.size() == 1 && bins.find(axes.get(0).name()).isEmpty()) {
      return List.of(new Pair(axes.get(0), free.get(0)));
    }
    return axes.stream().map(column -> pair(column, bins, in)).toList();
  }

  /** A column's name without the suffix that makes it unique, in lower case. */
  static String stem(Column column) {
    return column.name().replaceFirst(" \\(#\\d+\\)$", "").strip().toLowerCase(Locale.ROOT);
  }

  private static boolean isValue(Column column) {
    return VALUES.contains(stem(column));
  }

  private static boolean isGroupLike(Column column) {
    return LIKELY_GROUPS.contains(stem(column));
  }
}
