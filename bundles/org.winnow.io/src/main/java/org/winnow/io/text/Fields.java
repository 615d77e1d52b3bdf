package org.winnow.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.winnow.io.Limits;
import org.winnow.io.format.ByteSearch;
import org.winnow.io.format.Lines;
import org.winnow.io.format.ReadOptions.Separator;
import org.winnow.io.format.Source;
import org.winnow.io.format.Spellings;

/** The cells of the current line, without padding and quotes, as offsets into it. */
final class Fields {
  /** A quote that is still open after this many bytes of further lines was not meant as one. */
  private static final int MAX_JOIN_BYTES = 1 << 20;

  private final Lines lines;
  private final Source source;
  private final byte symbol;
  private final boolean aligned;
  private int[] starts = new int[16];
  private int[] ends = new int[16];
  private boolean[] quoted = new boolean[16];
  private int count;
  private boolean hasBareCell;

  Fields(Lines lines, Separator separator, Source source) {
    this.lines = lines;
    this.source = source;
    this.symbol = (byte) separator.symbol();
    this.aligned = separator == Separator.SPACES;
  }

  /** The cells of a line that was kept as text. */
  static Fields of(String line, Separator separator, Source source) {
    Lines lines = new Lines(line.getBytes(UTF_8), source);
    lines.next();
    Fields fields = new Fields(lines, separator, source);
    fields.split();
    return fields;
  }

  /** Splits the current line, joining further lines to it while a quote is open. */
  void split() {
    count = 0;
    hasBareCell = false;
    int at = skipPadding(0);
    while (!aligned || at < lines.length()) {
      int close = at < lines.length() && byteAt(at) == '"' ? closingQuote(at) : -1;
      if (close >= 0) {
        add(at + 1, close, true);
        at = aligned ? close + 1 : skipPadding(close + 1);
      } else {
        at = addPlain(at);
      }
      if (at == lines.length()) {
        return;
      }
      at = skipPadding(at + 1);
    }
  }

  Lines lines() {
    return lines;
  }

  int count() {
    return count;
  }

  /** The count without the empty cells at the end. */
  int filled() {
    int filled = count;
    while (filled > 0 && isEmpty(filled - 1)) {
      filled--;
    }
    return filled;
  }

  /** Whether this is how Winnow writes a row whose cells are all missing: a lone pair of quotes. */
  boolean isMissingRow() {
    return count > 0 && quoted[0] && (count == 1 || !quoted[1]) && filled() == 0;
  }

  boolean isEmpty(int cell) {
    return cell >= count || starts[cell] == ends[cell];
  }

  boolean hasBareCell() {
    return hasBareCell;
  }

  boolean isQuoted(int cell) {
    return cell < count && quoted[cell];
  }

  /** The offset of a cell in the lines' buffer. */
  int start(int cell) {
    return lines.start() + starts[cell];
  }

  int end(int cell) {
    return lines.start() + ends[cell];
  }

  String text(int cell) {
    if (cell >= count) {
      return "";
    }
    String text = lines.text(starts[cell], ends[cell]);
    return quoted[cell] ? text.replace("\"\"", "\"") : text;
  }

  List<String> texts() {
    return IntStream.range(0, count).mapToObj(this::text).toList();
  }

  /** Whether the cell opens a comment. A spreadsheet's "#N/A" does not. */
  boolean startsComment(int cell) {
    if (isEmpty(cell) || quoted[cell]) {
      return false;
    }
    int at = starts[cell];
    byte next = at + 1 < lines.length() ? byteAt(at + 1) : (byte) ' ';
    return switch (byteAt(at)) {
      case '#' -> !Spellings.isMissing(text(cell));
      case '/' -> next == '/';
      case '%', '!' -> next == ' ' || next == byteAt(at);
      default -> false;
    };
  }

  private int addPlain(int from) {
    byte[] bytes = lines.bytes();
    int base = lines.start();
    int limit = base + lines.length();
    byte other = aligned ? (byte) '\t' : symbol;
    int stop = ByteSearch.either(bytes, base + from, limit, symbol, other);
    int end = stop;
    while (end > base + from && isPadding(bytes[end - 1])) {
      end--;
    }
    add(from, end - base, false);
    return stop - base;
  }

  /** The quote that ends the cell, or -1 if the opening one is just a character. */
  private int closingQuote(int open) {
    long mark = lines.mark();
    int limit = lines.length() + MAX_JOIN_BYTES;
    for (int at = open + 1; at < lines.length() || (at < limit && lines.join()); at++) {
      if (byteAt(at) != '"') {
        continue;
      }
      int after = aligned ? at + 1 : skipPadding(at + 1);
      if (after == lines.length() || byteAt(after) == symbol || isPadding(byteAt(after))) {
        return at;
      }
      if (byteAt(++at) != '"') {
        break;
      }
    }
    lines.restore(mark);
    return -1;
  }

  private int skipPadding(int from) {
    int at = from;
    while (at < lines.length() && isPadding(byteAt(at))) {
      at++;
    }
    return at;
  }

  private boolean isPadding(byte b) {
    return b == ' ' || b == 0 || (b == '\t' && symbol != '\t');
  }

  private byte byteAt(int offset) {
    return lines.bytes()[lines.start() + offset];
  }

  private void add(int from, int to, boolean inQuotes) {
    if (count == starts.length) {
      Limits.checkColumns(count + 1L, "Line " + lines.number() + " of " + source.path());
      int size = Math.min(Limits.COLUMNS, 2 * count);
      starts = Arrays.copyOf(starts, size);
      ends = Arrays.copyOf(ends, size);
      quoted = Arrays.copyOf(quoted, size);
    }
    hasBareCell |= !inQuotes && to > from;
    starts[count] = from;
    ends[count] = to;
    quoted[count++] = inQuotes;
  }
}
