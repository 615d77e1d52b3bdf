package org.winnow.io.jcamp;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.winnow.io.Limits;
import org.winnow.io.format.Encoding;
import org.winnow.io.format.Lines;
import org.winnow.io.format.LongSpectra;
import org.winnow.io.format.Names;
import org.winnow.io.format.ReadSetting;
import org.winnow.io.format.Source;
import org.winnow.io.jcamp.DataRecord.Points;
import org.winnow.io.table.Column;
import org.winnow.io.table.Table;

/** Reads a JCAMP-DX file as x and y, with a spectrum column if it has several blocks or pages. */
public final class Jcamp {
  private static final Set<String> DATA_LABELS =
      Set.of("XYDATA", "RADATA", "XYPOINTS", "PEAKTABLE", "PEAKASSIGNMENTS", "DATATABLE");
  private static final Pattern EVEN = Pattern.compile("\\((\\w+)\\+\\+\\((\\w+)\\.\\.+\\w+\\)\\)");
  private static final Pattern LISTED = Pattern.compile("\\(([A-Z]{2,6})(\\.\\.+[A-Z]+)?\\)");

  private final Source source;
  private final List<Points> spectra = new ArrayList<>();
  private final StringBuilder value = new StringBuilder();
  private Labels labels;
  private String label = "";
  private @Nullable DataRecord data;
  private double points;

  private Jcamp(Source source) {
    this.source = source;
    this.labels = new Labels(source);
  }

  public static Table read(Source source) throws IOException {
    source.chose("format", "JCAMP-DX");
    Jcamp reader = new Jcamp(source);
    long size = Files.size(source.path());
    try (Lines lines = new Lines(Encoding.open(source), source)) {
      while (lines.next()) {
        source.progress((double) lines.position() / size);
        reader.take(lines.text().split("\\$\\$", 2)[0].strip(), lines.number());
      }
    }
    boolean ended = Labels.normal(reader.label).equals("END");
    reader.endRecord();
    Table table = reader.table();
    if (!ended) {
      source.warn("the file does not close with ##END. Check that it is complete.");
    }
    return table;
  }

  private void take(String text, long line) {
    if (text.startsWith("##")) {
      endRecord();
      String[] parts = text.substring(2).split("=", 2);
      label = parts[0].strip();
      value.append(parts.length > 1 ? parts[1].strip() : "");
      if (DATA_LABELS.contains(Labels.normal(label))) {
        data = open(value.toString().replace(" ", "").toUpperCase(Locale.ROOT), line);
      }
    } else if (data != null && !text.isEmpty()) {
      data.addLine(text, line);
    } else if (!text.isEmpty() && value.length() < Limits.LINE_BYTES) {
      value.append('\n').append(text);
    }
  }

  private @Nullable DataRecord open(String form, long line) {
    Matcher even = EVEN.matcher(form);
    if (even.lookingAt()) {
      return new EvenData(labels, even.group(1), even.group(2), source);
    }
    Matcher listed = LISTED.matcher(form);
    if (!listed.lookingAt()) {
      throw source.fault(
          "line %d declares the unknown data form %s. Export the spectrum as XYDATA or as CSV.",
          line, Source.quote(form));
    }
    boolean assigned = Labels.normal(label).equals("PEAKASSIGNMENTS");
    return assigned && listed.group(1).charAt(1) != 'Y'
        ? null
        : new PointData(labels, listed.group(1), assigned, source);
  }

  private void endRecord() {
    String key = Labels.normal(label);
    String text = value.toString().strip();
    if (data != null) {
      Points finished = data.finish();
      points += finished.y().length;
      Limits.checkArray(points, source.path().toString());
      spectra.add(finished);
    } else if (!key.startsWith("END") && !(key + text).isEmpty() && !DATA_LABELS.contains(key)) {
      labels = key.equals("TITLE") ? new Labels(source) : labels;
      labels.put(key, text);
      source.note(label.isEmpty() ? "comment" : label, text);
    }
    data = null;
    value.setLength(0);
  }

  private Table table() {
    if (spectra.isEmpty()) {
      throw source.fault("this JCAMP-DX file holds no spectrum. Export it again, with its data.");
    }
    List<String> names =
        Names.distinct(spectra.stream().map(each -> Column.text(each.name())).toList()).names();
    if (spectra.size() == 1 || !source.options().text(ReadSetting.TABLE).isEmpty()) {
      Points one = spectra.get(source.chooseTable(names, 0));
      LongSpectra single = new LongSpectra(source, List.of());
      single.add(List.of(), one.x(), one.y());
      return single.table();
    }
    LongSpectra all = new LongSpectra(source, List.of(Column.text("spectrum")));
    for (int index = 0; index < spectra.size(); index++) {
      all.add(List.of(names.get(index)), spectra.get(index).x(), spectra.get(index).y());
    }
    return all.table();
  }
}
