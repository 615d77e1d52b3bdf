package org.winnow.io.hdf;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.winnow.io.BadFileException;
import org.winnow.io.Limits;
import org.winnow.io.format.LongSpectra;
import org.winnow.io.format.Names;
import org.winnow.io.format.ReadOptions.Orientation;
import org.winnow.io.format.ReadSetting;
import org.winnow.io.format.Source;
import org.winnow.io.hdf.HdfEntry.Content;
import org.winnow.io.table.Batch;
import org.winnow.io.table.Cells;
import org.winnow.io.table.Column;
import org.winnow.io.table.ColumnType;
import org.winnow.io.table.Table;
import org.winnow.io.table.TableBuffer;

/**
 * Reads datasets of one or two dimensions as a table. Axes of length 1 do not count, so a dataset
 * of 1 x 1 x 200 x 4096 is 200 spectra.
 */
public final class HdfTable {
  /** A tall dataset with more columns than this is taken for spectra in rows. */
  private static final int MAX_PLAIN_COLUMNS = 16;

  private static final int MAX_ATTRIBUTE_VALUES = 64;

  private final HdfSource file;
  private final Source source;
  private final List<Column> columns = new ArrayList<>();
  private final List<Cells> cells = new ArrayList<>();

  private HdfTable(HdfSource file, Source source) {
    this.file = file;
    this.source = source;
  }

  public static Table read(Source source) {
    source.chose("format", "HDF5");
    try (HdfSource file = HdfSource.open(source.path())) {
      return new HdfTable(file, source).read();
    }
  }

  private Table read() {
    List<HdfEntry> contents = file.contents();
    List<HdfEntry> chosen =
        choose(contents.stream().filter(entry -> !entry.isAttribute()).toList());
    noteAttributes(contents, chosen);
    source.chose("table", chosen.stream().map(HdfEntry::name).collect(Collectors.joining(",")));
    Optional<HdfEntry> matrix =
        chosen.stream().filter(entry -> axes(entry).size() == 2).findFirst();
    if (matrix.isPresent() && runsAlongRows(matrix.get(), chosen)) {
      source.chose("layout", "rows");
      return rows(matrix.get(), chosen);
    }
    source.chose("layout", "columns");
    chosen.forEach(this::addColumns);
    if (cells.stream().map(Cells::size).distinct().count() != 1) {
      throw mismatch(chosen);
    }
    TableBuffer table = source.buffer(Names.distinct(columns));
    table.write(new Batch(cells.get(0).size(), cells));
    return table;
  }

  /** Without a name, all datasets, if they are columns of one length or there is just one. */
  private List<HdfEntry> choose(List<HdfEntry> datasets) {
    String whole = source.options().text(ReadSetting.TABLE);
    List<String> names =
        !whole.isEmpty() && file.find(whole).isPresent()
            ? List.of(whole)
            : source.options().list(ReadSetting.TABLE);
    List<HdfEntry> arrays = datasets.stream().filter(entry -> !axes(entry).isEmpty()).toList();
    boolean obvious =
        arrays.size() == 1
            || (arrays.stream().map(HdfTable::axes).distinct().count() == 1
                && axes(arrays.get(0)).size() == 1);
    if (names.isEmpty() && !obvious) {
      throw source.fault(
          "set %s to the dataset to read, or to an axis and a dataset with a comma between them. The file holds: %s.",
          ReadSetting.TABLE, HdfSource.describe(datasets));
    }
    List<HdfEntry> chosen = names.isEmpty() ? arrays : names.stream().map(file::get).toList();
    for (HdfEntry entry : chosen) {
      if (axes(entry).size() > (entry.isNumeric() ? 2 : 1) || entry.content() == Content.OTHER) {
        throw source.fault(
            "%s is no table: numbers may have two dimensions, text and records one. Set %s to another of: %s.",
            entry, ReadSetting.TABLE, HdfSource.describe(datasets));
      }
    }
    Limits.checkArray(
        chosen.stream().mapToDouble(HdfEntry::size).sum(),
        source.path() + ", in " + HdfSource.describe(chosen) + ",");
    return chosen;
  }

  private boolean runsAlongRows(HdfEntry matrix, List<HdfEntry> chosen) {
    Orientation given = source.options().layout();
    if (given != Orientation.AUTO) {
      return given == Orientation.ROWS;
    }
    long rows = axes(matrix).get(0);
    long width = axes(matrix).get(1);
    if (rows == width) {
      throw source.fault(
          "%s is square. Set %s to rows if each row is a spectrum, or else to columns.",
          matrix, ReadSetting.LAYOUT);
    }
    return chosen.size() == 1
        ? width > rows || width > MAX_PLAIN_COLUMNS
        : chosen.stream().anyMatch(entry -> axes(entry).equals(List.of(width)));
  }

  private Table rows(HdfEntry matrix, List<HdfEntry> chosen) {
    int width = Limits.checkArray((double) axes(matrix).get(1), matrix.toString());
    List<HdfEntry> others = chosen.stream().filter(entry -> !entry.equals(matrix)).toList();
    if (others.size() > 1
        || others.stream().anyMatch(axis -> !axes(axis).equals(List.of((long) width)))) {
      throw mismatch(chosen);
    }
    double[] x =
        others.isEmpty()
            ? IntStream.range(0, width).asDoubleStream().toArray()
            : file.numbers(others.get(0).name());
    double[] values = file.numbers(matrix.name());
    LongSpectra spectra = new LongSpectra(source, List.of(Column.integer("spectrum")));
    for (int from = 0; from < values.length; from += width) {
      source.progress((double) from / values.length);
      spectra.add(List.of(from / width + 1L), x, Arrays.copyOfRange(values, from, from + width));
    }
    return spectra.table();
  }

  private void addColumns(HdfEntry entry) {
    source.progress(0);
    String name = entry.name().substring(entry.name().lastIndexOf('/') + 1);
    if (entry.content() == Content.COMPOUND) {
      file.members(entry.name()).forEach((member, values) -> add(member, boxed(values)));
    } else if (!entry.isNumeric()) {
      add(name, boxed(file.values(entry.name())));
    } else {
      long width = axes(entry).size() == 2 ? axes(entry).get(1) : 1;
      Limits.checkColumns(columns.size() + width, entry + " in " + source.path());
      Cells all = numbers(entry);
      if (width == 1) {
        add(name, all);
        return;
      }
      for (int column = 0; column < width; column++) {
        int[] places =
            IntStream.iterate(column, at -> at < all.size(), at -> at + (int) width).toArray();
        add(name + "_" + (column + 1), all.pick(places));
      }
    }
  }

  private Cells numbers(HdfEntry entry) {
    double[] values = file.numbers(entry.name());
    if (entry.content() != Content.INTEGERS) {
      return Cells.of(values);
    }
    // A double does not hold every long.
    return DoubleStream.of(values).anyMatch(value -> Math.abs(value) >= 0x1p53)
        ? boxed(file.values(entry.name()))
        : Cells.of(DoubleStream.of(values).mapToLong(value -> (long) value).toArray());
  }

  private void add(String name, Cells column) {
    columns.add(new Column(name, column.type()));
    cells.add(column);
  }

  private static Cells boxed(List<Object> values) {
    if (!values.stream().allMatch(Number.class::isInstance)) {
      return Cells.of(ColumnType.TEXT, values);
    }
    boolean real =
        values.stream()
            .anyMatch(
                value ->
                    value instanceof Double
                        || value instanceof Float
                        || value instanceof BigInteger);
    return Cells.of(real ? ColumnType.NUMBER : ColumnType.INTEGER, values);
  }

  /** Those of the root, and of the chosen datasets and the groups above them. */
  private void noteAttributes(List<HdfEntry> contents, List<HdfEntry> chosen) {
    for (HdfEntry entry : contents) {
      if (entry.isAttribute()
          && entry.size() <= MAX_ATTRIBUTE_VALUES
          && (entry.isNumeric() || entry.content() == Content.TEXT)) {
        String owner = "/" + entry.name().substring(0, entry.name().lastIndexOf('@'));
        if (file.find(entry.name()).isPresent()
            && chosen.stream()
                .anyMatch(
                    each -> owner.equals("/") || ("/" + each.name() + "/").contains(owner + "/"))) {
          source.note(
              entry.name(),
              file.values(entry.name()).stream()
                  .map(String::valueOf)
                  .collect(Collectors.joining(", ")));
        }
      }
    }
  }

  private BadFileException mismatch(List<HdfEntry> chosen) {
    return source.fault(
        "%s do not make one table. In %s, name datasets of one length, or an axis and a dataset of spectra; %s says which way those run.",
        HdfSource.describe(chosen), ReadSetting.TABLE, ReadSetting.LAYOUT);
  }

  private static List<Long> axes(HdfEntry entry) {
    return entry.shape().stream().filter(length -> length != 1).toList();
  }
}
