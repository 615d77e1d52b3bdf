package org.winnow.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.winnow.io.Limits;
import org.winnow.io.format.Lines;
import org.winnow.io.format.ReadOptions.Separator;
import org.winnow.io.format.ReadSetting;
import org.winnow.io.format.Source;

/**
 * The start of a file, from which its dialect and header are found.
 *
 * @param skipped how many lines precede it
 * @param isWhole whether the table ends within it
 * @param given the separator, where it need not be found
 */
record Sample(byte[] bytes, long skipped, boolean isWhole, Separator given, Source source) {
  private static final int BYTES = 2 << 20;
  private static final int FEWEST_LINES = 8;

  static Sample take(Lines lines, int size, Separator given, Source source) {
    int skipped = source.options().count(ReadSetting.SKIP_LINES).orElse(0);
    int last = source.options().count(ReadSetting.LAST_LINE).orElse(Integer.MAX_VALUE);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    int taken = 0;
    while (lines.next() && lines.number() <= last) {
      if (taken == size
          || out.size() > (taken < FEWEST_LINES ? Limits.LINE_BYTES : Math.max(BYTES, 80 * size))) {
        return new Sample(out.toByteArray(), skipped, false, given, source);
      }
      if (lines.number() > skipped) {
        out.write(lines.bytes(), lines.start(), lines.length());
        out.write('\n');
        taken += lines.length() > 0 || out.size() > BYTES ? 1 : 0;
      }
    }
    return new Sample(out.toByteArray(), skipped, true, given, source);
  }

  /** Text may hold a stray control character, and end in a run of zero bytes. */
  boolean isBinary() {
    long controls =
        IntStream.range(0, bytes.length - 1)
            .filter(
                at ->
                    bytes[at] >= 0
                        && bytes[at] < '\t'
                        && (bytes[at] > 0 || bytes[at + 1] > '\n' || bytes[at + 1] < 0))
            .count();
    return controls > 1 && controls > bytes.length / 200;
  }

  boolean contains(char symbol) {
    return IntStream.range(0, bytes.length).anyMatch(at -> bytes[at] == symbol);
  }

  /** The separator that a first line such as "sep=;" declares for spreadsheets. */
  Optional<Separator> declaredSeparator() {
    String start = new String(bytes, 0, Math.min(bytes.length, 8), ISO_8859_1).replace("\"", "");
    return Stream.of(Separator.values())
        .filter(each -> each != Separator.AUTO && start.startsWith("sep=" + each.symbol()))
        .findFirst();
  }

  /** The rows that are not blank. */
  List<Row> rows(Separator separator) {
    CellParser parser = new CellParser(separator, Marks.Grouping.NONE, source.options());
    List<Row> rows = new ArrayList<>();
    forEachRow(separator, fields -> rows.add(Row.of(fields, parser, skipped)));
    if (declaredSeparator().isPresent() && !rows.isEmpty()) {
      rows.remove(0);
    }
    // Rows labelled "#1", "#2" and so on are no comments if the file has no other data.
    if (rows.stream().noneMatch(row -> row.couldBeData() && row.numbers() > 0)) {
      rows.replaceAll(row -> row.text().matches("#[0-9]+[,;\\s].*") ? row.uncommented() : row);
    }
    return rows;
  }

  private void forEachRow(Separator separator, Consumer<Fields> action) {
    Lines lines = new Lines(bytes, source);
    Fields fields = new Fields(lines, separator, source);
    while (lines.next()) {
      fields.split();
      if (fields.filled() > 0 || fields.isMissingRow()) {
        action.accept(fields);
      }
    }
  }
}
