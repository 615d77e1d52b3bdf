package org.winnow.io.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.winnow.io.BadFileException;
import org.winnow.io.Limits;
import org.winnow.io.Plural;
import org.winnow.io.format.Lines;
import org.winnow.io.format.ReadSetting;
import org.winnow.io.format.Source;

/** One pass over a table's lines, which sorts them into rows, comments and a footer. */
final class Pass {
  private static final int LINES_PER_REPORT = 1 << 12;
  private static final Pattern SUMMARY =
      Pattern.compile(
          "(?i)\\W*+(totals?|sum(me|mary)?|mean|average|min(imum)?|max(imum)?|counts?|ende?)(?!\\p{L})");

  /** A line that is no data row, and is the footer unless data follow. */
  private record Held(long line, String text) {}

  private final Plan plan;
  private final Source source;
  private final CellParser parser;
  private final Body body;

  /** The first column of numbers, or the width if there is none. */
  private final int key;

  private final List<Held> held = new ArrayList<>();
  private final List<String> comments = new ArrayList<>();

  /** Whether the held lines are whole rows, but for a word in the key column. */
  private boolean heldAreRows = true;

  private boolean afterBlank;
  private long lastRowLine;
  private long rows;
  private long gaps;
  private long shortRows;
  private long firstShortLine;

  Pass(Plan plan, Marks.Grouping grouping, Source source) {
    this.plan = plan;
    this.source = source;
    parser = new CellParser(plan.separator(), grouping, source.options());
    body = new Body(plan, parser, source);
    key = plan.textColumns().nextClearBit(plan.firstNumeric());
    lastRowLine = plan.firstLine() - 1;
  }

  void read(Lines lines, long expectedBytes) {
    long last = source.options().count(ReadSetting.LAST_LINE).orElse(0);
    Fields fields = new Fields(lines, plan.separator(), source);
    while (lines.next() && (last == 0 || lines.number() <= last)) {
      if (lines.number() >= plan.firstLine()) {
        fields.split();
        take(fields, lines.number());
      }
      if (lines.number() % LINES_PER_REPORT == 0 || lines.length() > LINES_PER_REPORT) {
        source.progress((double) lines.position() / expectedBytes);
      }
    }
    body.flush();
  }

  Body body() {
    return body;
  }

  Marks marks() {
    return parser.marks();
  }

  /** Notes the comments and the footer, and warns of what was filled in or left out. */
  void report() {
    comments.forEach(text -> Remarks.note(text, source));
    held.forEach(line -> Remarks.note(line.text, source));
    // Gaps after nearly every row are only doubled line ends.
    if (plan.width() == 1 && gaps > 0 && 2 * gaps < rows) {
      source.warn(
          "blank lines were passed over in %s, which moves later samples up. If they are missing values, write NaN there.",
          Plural.of(gaps, "place"));
    }
    if (shortRows > 0) {
      source.warn(
          "the cells end early in %s, first line %d; the absent ones count as missing. Check that the file is complete.",
          Plural.of(shortRows, "row"), firstShortLine);
    }
    for (Held line : held) {
      Fields fields = Fields.of(line.text, plan.separator(), source);
      if (line.line == lastRowLine + 1
          && resemblesRow(fields)
          && !SUMMARY.matcher(line.text).lookingAt()) {
        source.warn(
            "line %d, %s, was taken as a footer. If it is data, correct it or set %s.",
            line.line, Source.quote(line.text), ReadSetting.TEXT_COLUMNS);
      }
    }
  }

  private void take(Fields fields, long line) {
    int filled = fields.filled();
    if (filled == 0 && !fields.isMissingRow()) {
      afterBlank = true;
      return;
    }
    if (fields.startsComment(0) && !(key > 0 && isLabelledRow(fields))) {
      if (comments.size() < Limits.HEADER_LINES) {
        comments.add(fields.lines().text());
      }
      return;
    }
    Kind kind = key < plan.width() ? parser.parse(fields, key) : Kind.NUMBER;
    if (!kind.isNumeric() && isOutsideTable(fields, kind)) {
      hold(fields, line);
      return;
    }
    if (!held.isEmpty()) {
      releaseHeld(line);
      kind = parser.parse(fields, key);
    }
    if (filled > plan.width() || fields.count() < plan.fewest()) {
      checkLength(fields, line);
    }
    body.add(fields, line, key, kind);
    rows++;
    gaps += afterBlank ? 1 : 0;
    afterBlank = false;
    lastRowLine = line;
  }

  /** A label such as "#3" does not make its row a comment. */
  private boolean isLabelledRow(Fields fields) {
    return key < plan.width()
        && fields.text(0).matches("#[0-9]+")
        && fields.count() >= plan.fewest();
  }

  private boolean isOutsideTable(Fields fields, Kind kind) {
    boolean rule =
        fields.lines().length() > 2
            && fields.lines().text().matches("[-=_*,;|\\s]*+")
            && fields.lines().text().matches(".*(---|\\*\\*\\*).*")
            && plan.width() > fields.filled();
    return kind == Kind.WORD || rule || (fields.count() < plan.fewest() && fields.count() <= key);
  }

  private void hold(Fields fields, long line) {
    String text = fields.lines().text();
    if (text.replace("\uFEFF", "").equals(plan.headerLine())) {
      source.warn(
          "the header is repeated among the rows, which were read as one table. To read a part, set %s or %s.",
          ReadSetting.SKIP_LINES, ReadSetting.LAST_LINE);
      return;
    }
    heldAreRows &=
        fields.count() >= plan.fewest()
            && fields.filled() <= plan.width()
            && (isRowButForKey(fields) || key == plan.width() - 1)
            && (!held.isEmpty() || line == lastRowLine + 1);
    held.add(new Held(line, text));
    if (heldAreRows && held.size() > Boundary.MAX_HEADER_ROWS) {
      releaseHeld(line);
    } else if (held.size() > Limits.HEADER_LINES) {
      throw interrupted(line);
    }
  }

  private boolean resemblesRow(Fields fields) {
    return isRowButForKey(fields)
        || (key > 0 && fields.filled() > key)
        || Strays.isNearNumber(fields.text(key));
  }

  private boolean isRowButForKey(Fields fields) {
    CellParser probe = new CellParser(plan.separator(), Marks.Grouping.NONE, source.options());
    return fields.count() >= plan.fewest()
        && IntStream.range(key + 1, plan.width()).anyMatch(c -> probe.parse(fields, c).isNumeric());
  }

  private void releaseHeld(long following) {
    if (!heldAreRows) {
      throw interrupted(following);
    }
    for (Held line : held) {
      Fields fields = Fields.of(line.text, plan.separator(), source);
      body.add(fields, line.line, key, parser.parse(fields, key));
      lastRowLine = line.line;
    }
    held.clear();
  }

  private BadFileException interrupted(long following) {
    Held first = held.get(0);
    return source.fault(
        "line %d, %s, interrupts the table, which goes on in line %d. Put a # before such lines, or read one part: set %s to %d, or %s to %d.",
        first.line,
        Source.quote(first.text),
        following,
        ReadSetting.LAST_LINE,
        first.line - 1,
        ReadSetting.SKIP_LINES,
        first.line - 1);
  }

  private void checkLength(Fields fields, long line) {
    boolean isShort = fields.count() < plan.fewest();
    if (isShort && !plan.separator().isAligned()) {
      firstShortLine = shortRows++ == 0 ? line : firstShortLine;
    } else if (isShort || !fields.startsComment(plan.width())) {
      throw source.fault(
          "line %d, %s, has %d cells where the table has %d columns. Correct it, or set %s; %s and %s leave lines out.",
          line,
          Source.quote(fields.lines().text()),
          fields.filled(),
          plan.width(),
          ReadSetting.SEPARATOR,
          ReadSetting.SKIP_LINES,
          ReadSetting.LAST_LINE);
    }
  }
}
