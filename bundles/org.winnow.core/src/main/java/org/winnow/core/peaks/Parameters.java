package org.winnow.core.peaks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.winnow.core.peaks.FitOptions.Widths;

/** Lays a model out as a vector, in which tied lines share their entries. */
final class Parameters {
  /** What an entry stands for. */
  enum Kind {
    LEVEL,
    CURVE,
    POSITION,
    OFFSET,
    AREA,
    LOG_WIDTH
  }

  /** A line's entries. Its width has none (-1) if it is fixed. */
  record Slots(int position, int area, int width, double origin, double factor, double usualFwhm) {
    double position(double[] vector) {
      return origin + vector[position];
    }

    double area(double[] vector) {
      return factor * vector[area];
    }

    double fwhm(double[] vector) {
      return width < 0 ? usualFwhm : usualFwhm * Math.exp(vector[width]);
    }
  }

  final Model model;
  final Slots[] slots;
  final Kind[] kinds;
  final double[] start;

  /** For a position or an offset, its line's FWHM. For a curve, its order. */
  final double[] scales;

  private final Map<Object, Integer> indices = new HashMap<>();

  Parameters(Model model, WidthLaw law) {
    this.model = model;
    int most = 3 * model.lines().size() + model.background().length * (model.degree() + 1);
    Entries entries = new Entries(new Kind[most], new double[most], new double[most]);
    for (double[] terms : model.background()) {
      for (int order = 0; order < terms.length; order++) {
        index(entries, indices.size(), order == 0 ? Kind.LEVEL : Kind.CURVE, terms[order], order);
      }
    }
    slots = new Slots[model.lines().size()];
    for (int i = 0; i < slots.length; i++) {
      slots[i] = place(entries, model.lines().get(i), i, law);
    }
    kinds = Arrays.copyOf(entries.kinds, indices.size());
    start = Arrays.copyOf(entries.values, indices.size());
    scales = Arrays.copyOf(entries.scales, indices.size());
  }

  int size() {
    return kinds.length;
  }

  /** The lines at a vector, in the order of the slots. */
  List<Line> lines(double[] vector) {
    List<Line> lines = new ArrayList<>();
    for (int i = 0; i < slots.length; i++) {
      Slots slot = slots[i];
      KnownLine known = model.lines().get(i).known();
      lines.add(new Line(slot.position(vector), slot.area(vector), slot.fwhm(vector), known));
    }
    return lines;
  }

  Model model(double[] vector) {
    int terms = model.degree() + 1;
    double[][] background = new double[model.background().length][];
    Arrays.setAll(background, s -> Arrays.copyOfRange(vector, s * terms, (s + 1) * terms));
    return new Model(lines(vector), background, model.widths());
  }

  private record Entries(Kind[] kinds, double[] values, double[] scales) {}

  private record Key(Kind kind, int owner) {}

  private Slots place(Entries entries, Line line, int number, WidthLaw law) {
    KnownLine known = line.known();
    double origin = known == null ? 0 : known.position();
    double factor = known == null ? 1 : known.factor();
    double usual = law.at(known == null ? line.position() : origin);
    Kind place = known == null ? Kind.POSITION : Kind.OFFSET;
    Key placeKey = new Key(place, known == null ? number : -1);
    Key areaKey = new Key(Kind.AREA, known == null ? number : -1 - known.source());
    Key widthKey = new Key(Kind.LOG_WIDTH, model.widths() == Widths.FREE ? number : -1);
    return new Slots(
        index(entries, placeKey, place, line.position() - origin, Math.max(1, usual)),
        index(entries, areaKey, Kind.AREA, line.area() / factor, 1),
        model.widths() == Widths.FIXED
            ? -1
            : index(entries, widthKey, Kind.LOG_WIDTH, Math.log(line.fwhm() / usual), 1),
        origin,
        factor,
        usual);
  }

  /** The entry of a key. The first line to ask for it gives its value. */
  private int index(Entries entries, Object key, Kind kind, double value, double scale) {
    int next = indices.size();
    Integer taken = indices.putIfAbsent(key, next);
    if (taken != null) {
      return taken;
    }
    entries.kinds[next] = kind;
    entries.values[next] = value;
    entries.scales[next] = scale;
    return next;
  }
}
