package org.winnow.io.text;

import java.util.Arrays;
import java.util.BitSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A line from the start of a file, split by one separator.
 *
 * @param filled the number of cells without the empty ones at the end
 * @param isEntry whether it reads "key: value" or "key = value"
 */
record Row(long line, String text, Kind[] kinds, int filled, boolean isComment, boolean isEntry) {
  private static final Pattern ENTRY =
      Pattern.compile("[#%!/ ]*+\\p{L}[^:=,;\t\"]{0,60}+(:\\s|:[,;]|:$| =|= )");

  static Row of(Fields fields, CellParser parser, long lineOffset) {
    Kind[] kinds = new Kind[fields.count()];
    Arrays.setAll(kinds, cell -> parser.parse(fields, cell));
    String text = fields.lines().text();
    int filled = fields.filled();
    // Under some separators the key is a cell of its own; a label with a colon in it is not a key.
    boolean entry =
        ENTRY.matcher(text).lookingAt()
            && (filled == 1
                || fields.text(0).matches(".*[:=]")
                || text.startsWith(fields.text(0) + " ")
                || fields.startsComment(0));
    return new Row(
        lineOffset + fields.lines().number(), text, kinds, filled, fields.startsComment(0), entry);
  }

  /** A cell in quotes may span lines. */
  long lastLine() {
    return line + text.chars().filter(c -> c == '\n').count();
  }

  int count() {
    return kinds.length;
  }

  Kind kind(int cell) {
    return cell < kinds.length ? kinds[cell] : Kind.EMPTY;
  }

  int numbers() {
    return (int) Stream.of(kinds).filter(Kind::isNumeric).count();
  }

  /** Which cells hold words. */
  BitSet words() {
    BitSet words = new BitSet();
    for (int cell = 0; cell < kinds.length; cell++) {
      words.set(cell, kinds[cell] == Kind.WORD);
    }
    return words;
  }

  Row uncommented() {
    return new Row(line, text, kinds, filled, false, isEntry);
  }

  boolean couldBeData() {
    return !isComment && !isEntry;
  }

  /** A line drawn with dashes or the like, or a marker such as ">>>Begin data<<<". */
  boolean isRule() {
    return text.startsWith(">>>")
        || text.matches("[-=_*#+:|,;\\s]*") && text.matches(".*(---|===|___|###).*");
  }
}
