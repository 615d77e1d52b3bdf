package org.winnow.nodes.events.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.winnow.core.BadInputException;
import org.winnow.core.events.model.Geometry;
import org.winnow.core.events.model.Projection;
import org.winnow.core.events.model.Projection.Dimension;
import org.winnow.io.table.Column;
import org.winnow.io.table.Schema;
import org.winnow.nodes.api.Node;
import org.winnow.nodes.api.Range;
import org.winnow.nodes.api.Setting;
import org.winnow.nodes.api.Setup;
import org.winnow.nodes.api.Texts;

/** What a calibrated model is summed onto, and the columns that follow from it. */
final class ModelSettings {
  static final Setting<List<Dimension>> KEEP =
      Setting.parsed("keep", "Dimensions to keep", "", ModelSettings::dimensions)
          .suggest(List.of("time,eq", "eq,tof", "time", "tof", "x,y"))
          .help("Any of time, eq, tof, x and y. The others are summed over. Blank is time and eq.");
  static final Setting<String> SPECIES =
      Setting.text("species", "Ion tracks", "")
          .suggest(List.of("all", "none"))
          .help(
              "Names from the calibration, all, or none for the whole range of TOF. Blank is all,"
                  + " unless TOF is kept.");
  static final Setting<OptionalDouble> TIME_WIDTH =
      Setting.optionalNumber("time-width", "Time bin")
          .within(Range.POSITIVE)
          .blankMeans("one scan")
          .help("The width of the time bins, in the time column's unit.");

  private ModelSettings() {}

  static Node.Builder declare(Node.Builder node) {
    return node.section("With a calibration", KEEP, SPECIES, TIME_WIDTH);
  }

  static List<Dimension> kept(Setup setup) {
    return setup.get(KEEP).isEmpty()
        ? present(setup, Dimension.TIME, Dimension.EQ)
        : setup.get(KEEP);
  }

  static List<Dimension> position(Setup setup) {
    return present(setup, Dimension.X, Dimension.Y);
  }

  static boolean usesTracks(Setup setup) {
    String text = setup.get(SPECIES).strip();
    return setup.isConnected(ModelNode.CALIBRATION)
        && (text.isEmpty() ? !kept(setup).contains(Dimension.TOF) : !text.equalsIgnoreCase("none"));
  }

  static boolean reportsProtons(Setup setup) {
    return ModelNode.DATA.hasProtonRate(setup) && kept(setup).contains(Dimension.TIME);
  }

  /** Named as on the events port, so that the next nodes match them up by themselves. */
  static List<Column> keyColumns(Setup setup, List<Dimension> dimensions) {
    List<Column> columns = new ArrayList<>();
    if (usesTracks(setup)) {
      Schema labelled = setup.schema(ModelNode.EVENTS).append(List.of(Column.text("species")));
      columns.add(labelled.get(labelled.size() - 1));
    }
    dimensions.forEach(d -> columns.add(Column.number(ModelNode.DATA.require(setup, d).name())));
    return columns;
  }

  /** The chosen species' indices. An instrument without tracks is one species, everywhere. */
  static int[] species(Setup setup, Geometry geometry) {
    List<String> names = geometry.species().stream().map(Geometry.Species::name).toList();
    String text = setup.get(SPECIES).strip();
    boolean all = text.isEmpty() || text.equalsIgnoreCase("all");
    if (!usesTracks(setup) || (all && names.isEmpty())) {
      return new int[] {Projection.EVERYWHERE};
    }
    if (all) {
      return IntStream.range(0, names.size()).toArray();
    }
    List<String> wanted = Arrays.stream(text.split(",", -1)).map(String::strip).distinct().toList();
    for (String name : wanted) {
      if (!names.contains(name)) {
        throw BadInputException.of(
            "The calibration has no species '%s', which %s names. It has %s; add a 'species' row"
                + " for another.",
            name, SPECIES.mention(), names);
      }
    }
    return wanted.stream().mapToInt(names::indexOf).toArray();
  }

  private static List<Dimension> present(Setup setup, Dimension... dimensions) {
    return Stream.of(dimensions).filter(d -> ModelNode.DATA.column(setup, d).isPresent()).toList();
  }

  private static List<Dimension> dimensions(String text) {
    if (Texts.isAutomatic(text)) {
      return List.of();
    }
    return Arrays.stream(text.split(",", -1))
        .map(
            name ->
                Stream.of(Dimension.values())
                    .filter(d -> d.name().equalsIgnoreCase(name.strip().replace("/", "")))
                    .findFirst()
                    .orElseThrow(
                        () ->
                            new BadInputException(
                                "Give some of time, eq, tof, x and y, with commas between.")))
        .distinct()
        .sorted()
        .toList();
  }
}
