package org.winnow.nodes.events.separation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.winnow.core.BadInputException;
import org.winnow.core.events.Axis;
import org.winnow.io.table.Column;
import org.winnow.io.table.Schema;
import org.winnow.nodes.api.Run;
import org.winnow.nodes.api.Setup;
import org.winnow.nodes.events.separation.BinSettings.Keys;
import org.winnow.nodes.events.separation.BinSettings.Pair;

/**
 * The noise expected at each detector position, as ranks.
 *
 * @param places where the latest batch of events falls in the table
 * @param ranks by position; higher where more noise is expected, and 0 off the table
 * @param removed by position, the events that went to noise, filled in as they go
 */
record PositionNoise(
    BinTable table, Places places, int[] ranks, int highestRank, double[] removed) {
  /** The last two numeric columns shared with the events are the position; the others, groups. */
  static Keys keys(Setup setup) {
    Schema positions = setup.schema(SeparateNode.POSITIONS);
    List<Pair> shared =
        BinSettings.shared(setup.schema(BinSettings.EVENTS), positions).stream()
            .map(column -> BinSettings.pair(column, positions, SeparateNode.POSITIONS))
            .toList();
    List<Pair> numeric = shared.stream().filter(pair -> pair.event().type().isNumeric()).toList();
    if (numeric.isEmpty()) {
      throw BadInputException.of(
          "The 'positions' table shares no numeric column with the events; it has %s. Name its"
              + " position columns as in the events, or leave the input unconnected.",
          positions.names());
    }
    List<Pair> axes = numeric.subList(Math.max(0, numeric.size() - 2), numeric.size());
    return new Keys(
        axes, shared.stream().filter(pair -> !axes.contains(pair)).toList(), Optional.empty());
  }

  static PositionNoise read(Run run) {
    Column expected = SeparateNode.valueColumn(run, SeparateNode.POSITIONS, "expected");
    BinTable table =
        new BinTable(
            run.table(SeparateNode.POSITIONS), SeparateNode.POSITIONS.name(), keys(run), expected);
    double[] noise = Arrays.stream(table.expected()).map(value -> value > 0 ? value : 0).toArray();
    double[] levels = Axis.distinct(noise);
    int[] ranks = new int[noise.length];
    Arrays.setAll(ranks, position -> Arrays.binarySearch(levels, noise[position]));
    return new PositionNoise(
        table, new Places(table), ranks, levels.length - 1, new double[noise.length]);
  }

  /** The rank of a row of the latest batch. */
  int rank(int row) {
    return ranks[places.bins()[row]];
  }

  /** Notes that this many of the row's events went to noise. */
  void remove(int row, int events) {
    removed[places.bins()[row]] += events;
  }
}
