package org.winnow.nodes.particles.analyze;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.winnow.core.BadInputException;
import org.winnow.core.particles.Acquisition;
import org.winnow.core.particles.SizeCalibration;
import org.winnow.core.particles.WholeNumbers;
import org.winnow.io.particles.Constant;
import org.winnow.io.particles.DatasetLayout;
import org.winnow.io.table.Cells;
import org.winnow.io.table.Schema;
import org.winnow.io.table.Table;
import org.winnow.nodes.api.Run;
import org.winnow.nodes.api.Setting;
import org.winnow.nodes.api.Setup;
import org.winnow.nodes.particles.common.ColumnReader;
import org.winnow.nodes.particles.common.Columns;
import org.winnow.nodes.particles.common.ParticleRows;

/** Turns the rows of an index, or of any table of particles, into {@link Particle}s. */
final class IndexReader {
  private static final List<String> FILE_COLUMNS =
      List.of(
          Columns.FILE,
          Columns.FOLDER,
          Columns.ABSOLUTE_FOLDER,
          Columns.FINGERPRINT,
          Columns.LIGHT_DATASET,
          Columns.LIGHT_AXES,
          Columns.STICKS_DATASET,
          Columns.STICKS_AXES,
          Columns.SAMPLES,
          Columns.BINS,
          Columns.MZ_COUNT,
          Columns.FORMAT);
  private static final Set<Constant> CALIBRATION =
      EnumSet.of(Constant.VL, Constant.VG, Constant.DX, Constant.B);

  /** What a row's constants come to, which the rows of one file usually share. */
  private record InstrumentSetting(Acquisition acquisition, double firstMz, boolean lacking) {}

  private final Run run;
  private final FileFinder finder;
  private final boolean readsFiles;
  private final Set<Constant> used;
  private final Optional<WholeNumbers> view;
  private final Map<List<@Nullable Object>, StoredFile> files = new HashMap<>();
  private long row;
  private int pagesLeft;

  IndexReader(Run run, FileFinder finder) {
    this.run = run;
    this.finder = finder;
    readsFiles = readsLight(run) || readsSticks(run);
    used = used(run);
    view = run.get(AnalyzeSettings.VIEW);
    int pages = view.isPresent() ? ParticlePages.MAX_PAGES : ParticlePages.USUAL_PAGES;
    pagesLeft = run.wantsPlot() ? pages : 0;
  }

  /** Fails unless the table and the settings together say all that the analysis needs. */
  static void check(Setup setup) {
    Schema schema = setup.schema(AnalyzeSettings.INDEX);
    if (readsLight(setup) || readsSticks(setup)) {
      for (String name : Stream.concat(FILE_COLUMNS.stream(), Stream.of(Columns.EVENT)).toList()) {
        if (schema.find(name).isEmpty()) {
          throw BadInputException.of(
              "The index has no column '%s'. Give the LS Indexer's table with all its columns; or give a"
                  + " table of %s; or change %s.",
              name, readsLight(setup) ? "traces" : "sticks", AnalyzeSettings.HALVES.mention());
        }
      }
    }
    for (Constant constant : used(setup)) {
      Setting<OptionalDouble> override = AnalyzeSettings.override(constant);
      if (!CALIBRATION.contains(constant)
          && setup.get(override).isEmpty()
          && schema.find(constant.column()).isEmpty()) {
        throw BadInputException.of(
            "The index has no column '%s'. Add it, or set %s.",
            constant.column(), override.mention());
      }
    }
  }

  void forEach(Consumer<Particle> action) {
    Table table = run.table(AnalyzeSettings.INDEX);
    new ColumnReader(table.schema())
        .with(List.of(Columns.PARTICLE))
        .with(readsFiles ? FILE_COLUMNS : List.of())
        .with(readsFiles ? List.of(Columns.EVENT) : List.of())
        .with(Arrays.stream(Constant.values()).map(Constant::column).toList())
        .with("any", table.schema().columns().stream().limit(1).findFirst())
        .forEach(table, rows -> read(rows, action));
  }

  private void read(ColumnReader.Rows rows, Consumer<Particle> action) {
    double[] numbers = rows.numbers(Columns.PARTICLE);
    double[] events = rows.numbers(Columns.EVENT);
    double[][] constants =
        Arrays.stream(Constant.values()).map(each -> values(rows, each)).toArray(double[][]::new);
    List<Cells> described = FILE_COLUMNS.stream().map(rows::cells).toList();
    int[] runEnds = new int[described.size()];
    StoredFile file = StoredFile.NONE;
    InstrumentSetting setting = null;
    for (int i = 0; i < rows.size(); i++, row++) {
      if (readsFiles && startsRun(described, runEnds, i)) {
        file = file(new ColumnReader.Rows(rows.reader(), rows.batch().slice(i, i + 1)));
      }
      long number = rows.has(Columns.PARTICLE) ? ParticleRows.number(numbers[i], "index") : row;
      boolean viewed =
          pagesLeft > 0 && view.map(wanted -> wanted.contains((double) number)).orElse(true);
      pagesLeft -= viewed ? 1 : 0;
      if (setting == null || differsFromPrevious(constants, i)) {
        setting = instrumentSetting(constants, i);
      }
      int event = Double.isFinite(events[i]) ? (int) events[i] : -1;
      action.accept(
          new Particle(
              number, file, event, setting.acquisition, setting.firstMz, setting.lacking, viewed));
    }
  }

  private static boolean differsFromPrevious(double[][] constants, int row) {
    for (double[] values : constants) {
      if (Double.compare(values[row], values[row - 1]) != 0) {
        return true;
      }
    }
    return false;
  }

  private InstrumentSetting instrumentSetting(double[][] constants, int row) {
    ToDoubleFunction<Constant> value =
        constant -> {
          double stated = constants[constant.ordinal()][row];
          boolean possible =
              Double.isFinite(stated) && AnalyzeSettings.allowed(constant).contains(stated);
          return possible ? stated : Double.NaN;
        };
    return new InstrumentSetting(
        acquisition(value),
        value.applyAsDouble(Constant.MZ_START),
        used.stream().mapToDouble(value).anyMatch(Double::isNaN));
  }

  /** Whether any of the columns changes at this row; keeps the end of each one's run. */
  private static boolean startsRun(List<Cells> columns, int[] runEnds, int row) {
    boolean changed = false;
    for (int column = 0; column < runEnds.length; column++) {
      if (runEnds[column] <= row) {
        runEnds[column] = columns.get(column).endOfRun(row);
        changed = true;
      }
    }
    return changed;
  }

  private double[] values(ColumnReader.Rows rows, Constant constant) {
    OptionalDouble typed = run.get(AnalyzeSettings.override(constant));
    if (typed.isEmpty()) {
      return rows.numbers(constant.column());
    }
    double[] values = new double[rows.size()];
    Arrays.fill(values, typed.getAsDouble());
    return values;
  }

  private static Acquisition acquisition(ToDoubleFunction<Constant> value) {
    return new Acquisition(
        1 / (1000 * value.applyAsDouble(Constant.SAMPLE_RATE)),
        value.applyAsDouble(Constant.DATA_DELAY) / 1e6,
        value.applyAsDouble(Constant.PULSER_PERIOD) * value.applyAsDouble(Constant.CO_ADDS) / 1e6,
        value.applyAsDouble(Constant.LTOF_DISTANCE),
        value.applyAsDouble(Constant.PTOF_DISTANCE),
        new SizeCalibration(
            value.applyAsDouble(Constant.VL), value.applyAsDouble(Constant.VG),
            value.applyAsDouble(Constant.DX), value.applyAsDouble(Constant.B)));
  }

  private StoredFile file(ColumnReader.Rows row) {
    List<@Nullable Object> key = new ArrayList<>();
    FILE_COLUMNS.forEach(name -> key.add(row.cells(name).get(0)));
    return files.computeIfAbsent(key, unseen -> locate(row));
  }

  private StoredFile locate(ColumnReader.Rows row) {
    double format = row.numbers(Columns.FORMAT)[0];
    if (format > Columns.FORMAT_VERSION) {
      throw BadInputException.of(
          "The index has format %.0f, but this Winnow reads format %d. Update Winnow, or index again.",
          format, Columns.FORMAT_VERSION);
    }
    String name = text(row, Columns.FILE);
    var origin =
        new FileFinder.Origin(text(row, Columns.FOLDER), text(row, Columns.ABSOLUTE_FOLDER));
    Path path = finder.find(origin, name, row.numbers(Columns.FINGERPRINT)[0]).orElse(null);
    return new StoredFile(
        name,
        path,
        name.isEmpty()
            ? "A row of the index names no file. Index again."
            : finder.notFound(origin, name),
        layout(row, Columns.LIGHT_DATASET, Columns.LIGHT_AXES, DatasetLayout.LIGHT_AXES),
        layout(row, Columns.STICKS_DATASET, Columns.STICKS_AXES, DatasetLayout.STICK_AXES),
        (int) row.numbers(Columns.SAMPLES)[0],
        (int) row.numbers(Columns.BINS)[0],
        (int) row.numbers(Columns.MZ_COUNT)[0]);
  }

  private static @Nullable DatasetLayout layout(
      ColumnReader.Rows row, String dataset, String axes, List<String> orders) {
    if (text(row, dataset).isEmpty()) {
      return null;
    }
    if (!orders.contains(text(row, axes))) {
      throw BadInputException.of(
          "Column '%s' of the index holds '%s'. It must be one of: %s.",
          axes, text(row, axes), String.join(", ", orders));
    }
    return new DatasetLayout(text(row, dataset), text(row, axes));
  }

  private static String text(ColumnReader.Rows row, String name) {
    return Objects.requireNonNullElse(row.cells(name).text(0), "");
  }

  private static boolean readsLight(Setup setup) {
    return AnalyzeSettings.wantsLight(setup) && !setup.isConnected(AnalyzeSettings.TRACES);
  }

  private static boolean readsSticks(Setup setup) {
    return AnalyzeSettings.wantsMass(setup) && !setup.isConnected(AnalyzeSettings.STICKS);
  }

  private static Set<Constant> used(Setup setup) {
    Set<Constant> used = EnumSet.of(Constant.PTOF_DISTANCE);
    for (Constant constant : Constant.values()) {
      if (constant.belongsToSticks()
          ? AnalyzeSettings.wantsMass(setup)
          : AnalyzeSettings.wantsLight(setup)) {
        used.add(constant);
      }
    }
    if (TableSticks.namesMz(setup)) {
      used.remove(Constant.MZ_START);
    }
    return used;
  }
}
