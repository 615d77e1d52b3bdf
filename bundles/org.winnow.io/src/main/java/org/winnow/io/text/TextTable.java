package org.winnow.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.BitSet;
import java.util.List;
import org.winnow.io.Limits;
import org.winnow.io.format.Encoding;
import org.winnow.io.format.Lines;
import org.winnow.io.format.ReadOptions;
import org.winnow.io.format.ReadSetting;
import org.winnow.io.format.Source;
import org.winnow.io.table.ColumnType;
import org.winnow.io.table.RowFeed;
import org.winnow.io.table.Table;

/** Reads a text table: plans from a sample, then takes the types from the whole file. */
public final class TextTable {
  /** Opens the text from its start, as UTF-8 or Western legacy bytes. */
  public interface Opener {
    InputStream open() throws IOException;
  }

  private static final int FIRST_SAMPLE_LINES = 400;
  private static final int LABELLED_SAMPLE_LINES = 6400;

  private TextTable() {}

  public static Table read(Source source) throws IOException {
    source.chose("format", "text");
    source.chose("encoding", Encoding.of(source).name());
    return read(
        source,
        () -> Encoding.open(source),
        Files.size(source.path()),
        source.options().separator());
  }

  /** Reads text that is not simply the source's file. */
  public static Table read(
      Source source, Opener opener, long expectedBytes, ReadOptions.Separator separator)
      throws IOException {
    Plan plan = plan(source, opener, separator);
    Marks.Grouping grouping = Marks.Grouping.NONE;
    // A pass is repeated only if it proves a column to be text, or a mark to separate thousands.
    while (true) {
      Pass pass = new Pass(plan, grouping, source);
      try (Lines lines = new Lines(opener.open(), source)) {
        pass.read(lines, expectedBytes);
      }
      BitSet misjudged = pass.body().misjudged();
      if (!misjudged.isEmpty()) {
        plan = plan.withText(misjudged);
        continue;
      }
      Marks.Grouping decided = pass.marks().decide(plan.separator(), source);
      if (decided.equals(grouping)) {
        return finish(pass, plan, grouping, source);
      }
      grouping = decided;
    }
  }

  private static Plan plan(Source source, Opener opener, ReadOptions.Separator separator)
      throws IOException {
    for (int size = FIRST_SAMPLE_LINES; ; size = Math.min(Limits.HEADER_LINES, 16 * size)) {
      source.progress(0);
      Sample sample;
      try (Lines lines = new Lines(opener.open(), source)) {
        sample = Sample.take(lines, size, separator, source);
      }
      if (sample.isBinary()) {
        throw source.fault(
            "this is not text, nor a format that Winnow reads. Export it as CSV or JCAMP-DX; if it is text, set %s.",
            ReadSetting.ENCODING);
      }
      Survey survey = Separators.choose(sample);
      // Rows that begin with a word may all belong to a long header block.
      boolean enough = survey.key() == 0 || (survey.hasNumbers() && size >= LABELLED_SAMPLE_LINES);
      if (sample.isWhole() || enough || size == Limits.HEADER_LINES) {
        return Planner.plan(sample, survey);
      }
    }
  }

  /** Under a column of labels, a row of totals is as well formed as any other. */
  private static void warnOfTotals(Table table, Source source) {
    if (table.rowCount() > 1 && table.schema().get(0).type() == ColumnType.TEXT) {
      try (RowFeed feed = new RowFeed(table.read(0))) {
        String label = feed.pick(new long[] {table.rowCount() - 1}).get(0).text(0);
        if (label != null && label.matches("(Total|TOTAL|Sum|SUM|Summe|Gesamt):?")) {
          source.warn(
              "the last row, %s, was read as data. To leave it out, set %s.",
              Source.quote(label), ReadSetting.LAST_LINE);
        }
      }
    }
  }

  private static Table finish(Pass pass, Plan plan, Marks.Grouping grouping, Source source) {
    pass.report();
    Table table = pass.body().table();
    warnOfTotals(table, source);
    List<String> units = plan.header().units();
    for (int c = 0; c < units.size(); c++) {
      if (!units.get(c).isEmpty()) {
        source.note("unit." + plan.header().name(c), units.get(c));
      }
    }
    boolean inRows = plan.axis().length > 0;
    source.chose("separator", plan.separator());
    source.chose("decimal", pass.marks().used(grouping));
    source.chose("layout", inRows ? "rows" : "columns");
    source.chose("first-data-line", plan.firstLine());
    return inRows ? RowSpectra.unfold(table, plan, source) : table;
  }
}
