package org.winnow.nodes.particles.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.winnow.core.particles.CategoryCounts;
import org.winnow.core.particles.ParticleCategory;
import org.winnow.core.stats.Robust;
import org.winnow.io.table.ColumnType;
import org.winnow.nodes.api.Field;
import org.winnow.nodes.api.Node;
import org.winnow.nodes.api.Output;
import org.winnow.nodes.api.Run;
import org.winnow.nodes.particles.common.Charts;
import org.winnow.nodes.particles.common.Columns;
import org.winnow.nodes.particles.common.UnixTime;

/** The LS Summary's outputs. */
final class SummaryTables {
  /** The normal quantile of a 95% interval. */
  static final double Z_95 = 1.959963984540054;

  private record Bin(Breakdown of, int index) {
    CategoryCounts inTime() {
      return of.byTime.get(index);
    }

    CategoryCounts inSize() {
      return of.bySize.get(index);
    }

    double perDecade(double amount) {
      return amount / of.logSize.width();
    }
  }

  private record OfCategory(Breakdown of, ParticleCategory category) {
    DoubleStream values(double[] column) {
      return of.census.values(column, category::equals);
    }
  }

  private static final Output<Breakdown> SUMMARY =
      Output.table(
          "summary",
          "One row: the totals, the collection efficiency, and the bins that were chosen.",
          concat(
              counts(b -> b.all),
              List.of(
                  Field.text(
                      "start_utc",
                      "The start of the first time bin.",
                      b -> b.time.count() == 0 ? null : UnixTime.text(b.time.edge(0))),
                  Field.text(
                      "end_utc",
                      "The end of the last.",
                      b -> b.time.count() == 0 ? null : UnixTime.text(b.time.edge(b.time.count()))),
                  Field.number(
                      "interval_s",
                      "The width of the time bins.",
                      b -> b.time.count() == 0 ? Double.NaN : b.time.width()))));
  private static final Output<OfCategory> CATEGORIES =
      Output.table(
          "categories",
          "One row for each category.",
          List.of(
              Field.text(Columns.CATEGORY, "The category.", c -> c.category.label()),
              Field.integer("particles", "Its particles.", c -> c.of.all.of(c.category)),
              Field.number("fraction", "Their share of all.", c -> c.of.all.fraction(c.category)),
              Field.number(
                  "median_dva_nm",
                  "Their median diameter.",
                  c -> Robust.median(c.values(c.of.census.diameters).toArray())),
              Field.number(
                  "mean_aerosol_hz",
                  "Their mean aerosol signal.",
                  c -> c.values(c.of.census.signals).average().orElse(Double.NaN))));
  private static final Output<Bin> BY_TIME =
      Output.table(
          "by-time",
          "One row for each interval of time, empty ones too.",
          concat(
              List.of(
                  Field.text(
                      "start_utc",
                      "The interval's start.",
                      b -> UnixTime.text(b.of.time.edge(b.index))),
                  Field.number(
                      "start_s", "The same in Unix seconds.", b -> b.of.time.edge(b.index)),
                  Field.number(
                      "end_s",
                      "Its end, which belongs to the next.",
                      b -> b.of.time.edge(b.index + 1))),
              counts(Bin::inTime)));
  private static final Output<Bin> BY_SIZE =
      Output.table(
          "by-size",
          "One row for each size bin, with the size distributions.",
          concat(
              List.of(
                  Field.number(
                      Columns.DIAMETER,
                      "The bin's geometric centre.",
                      b -> b.of.diameter(b.index + 0.5)),
                  Field.number("dva_low_nm", "Its lower edge.", b -> b.of.diameter(b.index)),
                  Field.number("dva_high_nm", "Its upper edge.", b -> b.of.diameter(b.index + 1)),
                  Field.number(
                      "dn_dlogdva",
                      "Prompt, delayed, early and null particles per decade of diameter.",
                      b -> b.perDecade((double) b.inSize().single())),
                  Field.number(
                      "dsignal_dlogdva_hz",
                      "The aerosol signal of the first three, per decade.",
                      b -> b.perDecade(b.of.signalBySize[b.index]))),
              counts(Bin::inSize)));
  private static final Output<Void> MEAN_SPECTRA =
      Output.table(
          "mean-spectra",
          "The mean mass spectrum of each category. Empty without the spectra.",
          List.of(
              Field.bulk(Columns.CATEGORY, ColumnType.TEXT, "The category."),
              Field.bulk(
                  Columns.MZ, ColumnType.NUMBER, "An m/z at which any particle has a signal."),
              Field.bulk(
                  "mean_signal_hz",
                  ColumnType.NUMBER,
                  "The mean, with particles that have no signal there as zeros."),
              Field.bulk(
                  "particles",
                  ColumnType.INTEGER,
                  "The category's particles whose files cover the m/z.")));
  private static final Output<Void> IMAGE =
      Output.table(
          "image",
          "Size against m/z for the prompt, delayed and early particles. Empty without the spectra.",
          List.of(
              Field.bulk(Columns.DIAMETER, ColumnType.NUMBER, "The size bin's centre."),
              Field.bulk(Columns.MZ, ColumnType.NUMBER, "The m/z."),
              Field.bulk(
                  Columns.SIGNAL, ColumnType.NUMBER, "The sum of those particles' signals.")));

  private SummaryTables() {}

  static Node.Builder declare(Node.Builder node) {
    return node.outputs(SUMMARY, CATEGORIES, BY_TIME, BY_SIZE, MEAN_SPECTRA, IMAGE);
  }

  static void write(Run run, Breakdown breakdown, SpectrumTotals spectra) {
    run.writer(SUMMARY).add(breakdown);
    IntStream.range(0, breakdown.time.count())
        .forEach(bin -> run.writer(BY_TIME).add(new Bin(breakdown, bin)));
    double[] masses = spectra.mz();
    for (ParticleCategory category : Charts.CATEGORIES) {
      run.writer(CATEGORIES).add(new OfCategory(breakdown, category));
      for (int i = 0; i < masses.length && breakdown.all.of(category) > 0; i++) {
        run.writer(MEAN_SPECTRA)
            .addRow(
                category.label(),
                masses[i],
                spectra.mean(category, masses[i]),
                spectra.measured(category, masses[i]));
      }
    }
    for (int bin = 0; bin < breakdown.logSize.count(); bin++) {
      run.monitor().checkCancelled();
      run.writer(BY_SIZE).add(new Bin(breakdown, bin));
      for (double mz : masses) {
        run.writer(IMAGE).addRow(breakdown.diameter(bin + 0.5), mz, spectra.ofSize(bin, mz));
      }
    }
  }

  private static <T> List<Field<T>> counts(Function<T, CategoryCounts> of) {
    List<Field<T>> fields = new ArrayList<>();
    fields.add(Field.integer("particles", "All that have a category.", t -> of.apply(t).total()));
    for (ParticleCategory each : Charts.CATEGORIES) {
      fields.add(
          Field.integer(
              each.label() + "_count",
              "The " + each.label() + " ones.",
              t -> of.apply(t).of(each)));
    }
    for (ParticleCategory each : Charts.CATEGORIES) {
      fields.add(
          Field.number(
              each.label() + "_fraction",
              "The share of " + each.label() + " ones.",
              t -> of.apply(t).fraction(each)));
    }
    fields.add(
        Field.number(
            "collection_efficiency",
            "Prompt, delayed and early, over those and null.",
            t -> of.apply(t).collectionEfficiency()));
    fields.add(
        Field.number(
            "collection_efficiency_low",
            "The lower end of its 95% Wilson interval.",
            t -> of.apply(t).efficiencyBound(-Z_95)));
    fields.add(
        Field.number(
            "collection_efficiency_high",
            "The upper end.",
            t -> of.apply(t).efficiencyBound(Z_95)));
    fields.add(
        Field.number(
            "prompt_efficiency",
            "Prompt alone, over the same four.",
            t -> of.apply(t).promptEfficiency()));
    return fields;
  }

  private static <T> List<Field<T>> concat(List<Field<T>> first, List<Field<T>> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
