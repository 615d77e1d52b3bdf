package org.winnow.nodes.peaks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.winnow.core.BadInputException;
import org.winnow.core.peaks.KnownLine;
import org.winnow.core.peaks.mass.Ion;
import org.winnow.io.table.Cells;
import org.winnow.nodes.api.Input;
import org.winnow.nodes.api.Run;

/** The user's table of known lines. A line's id is its row. */
record LineList(List<Entry> entries) {
  static final int MAX_LINES = 500;

  static final Input INPUT =
      Input.optional(
          "lines",
          "Known lines, by a column 'formula' or 'mass'. Optional columns: 'name'; 'reference', the"
              + " line that this one's area is divided by; 'ratio', which holds that quotient"
              + " fixed; and 'set', which gives distant lines one offset.");

  /**
   * @param reference the row of the line to divide by, or -1
   * @param ratio NaN if it is solved for
   */
  record Entry(Ion ion, int set, int reference, double ratio) {}

  static LineList read(Run run) {
    if (!run.isConnected(INPUT)) {
      return new LineList(List.of());
    }
    IonRows rows = new IonRows(run, INPUT);
    if (rows.size() > MAX_LINES) {
      throw BadInputException.of(
          "There are %d known lines, past the limit of %d. Filter them.", rows.size(), MAX_LINES);
    }
    List<Ion> ions = IntStream.range(0, rows.size()).mapToObj(row -> rows.ion(row, 1)).toList();
    Cells sets = rows.cells("set");
    Cells references = rows.cells("reference");
    Cells ratios = rows.numbers("ratio");
    Map<String, Integer> firstOfSet = new HashMap<>();
    List<Entry> entries = new ArrayList<>();
    for (int row = 0; row < ions.size(); row++) {
      Ion ion = ions.get(row);
      if (ions.subList(0, row).stream().anyMatch(other -> other.mass() == ion.mass())) {
        throw rows.problem(row, "repeats the mass of an earlier row. Remove one of them");
      }
      String set = IonRows.text(sets, row);
      int own = row;
      int reference = reference(rows, ions, row, IonRows.text(references, row));
      double ratio = reference == row ? Double.NaN : ratios.number(row);
      if (!Double.isNaN(ratio) && !(ratio > 0 && Double.isFinite(ratio) && reference >= 0)) {
        throw rows.problem(row, "has a ratio, which must be positive and needs a reference");
      }
      int number = set.isEmpty() ? row : firstOfSet.computeIfAbsent(set, unused -> own);
      entries.add(new Entry(ion, number, reference, ratio));
    }
    return new LineList(entries);
  }

  /** The lines that lie within a spectrum. */
  List<KnownLine> within(BinAxis axis) {
    List<KnownLine> lines = new ArrayList<>();
    for (int id = 0; id < entries.size(); id++) {
      int source = id;
      double factor = 1;
      for (int hops = 0; !Double.isNaN(entries.get(source).ratio()); hops++) {
        if (hops > entries.size()) {
          throw BadInputException.of(
              "The fixed ratios of the known line %s go round in a circle. Leave one ratio blank.",
              name(id));
        }
        factor *= entries.get(source).ratio();
        source = entries.get(source).reference();
      }
      double bin = axis.binOfMass(entries.get(id).ion().mass());
      if (!Double.isNaN(bin)) {
        lines.add(new KnownLine(id, bin, entries.get(id).set(), source, factor));
      }
    }
    if (lines.isEmpty() && !entries.isEmpty()) {
      throw BadInputException.of(
          "No known line lies within the spectrum. If x is a flight time, give the mass scale in %s"
              + " and %s; otherwise x is taken to be the mass.",
          ScaleSettings.A.mention(), ScaleSettings.B.mention());
    }
    return lines;
  }

  String name(int id) {
    return entries.get(id).ion().name();
  }

  private static int reference(IonRows rows, List<Ion> ions, int row, String name) {
    if (name.isEmpty()) {
      return -1;
    }
    return IntStream.range(0, ions.size())
        .filter(other -> ions.get(other).name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                rows.problem(
                    row,
                    "refers to '" + name + "', which no row is called. Use a name or formula"));
  }
}
