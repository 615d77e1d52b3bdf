package org.winnow.io.text;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.winnow.io.format.Names;
import org.winnow.io.format.NumberScanner;
import org.winnow.io.format.ReadOptions;
import org.winnow.io.format.ReadOptions.Separator;
import org.winnow.io.format.ReadSetting;
import org.winnow.io.format.Source;
import org.winnow.io.format.Spellings;

/** Tells what a cell holds, keeps its value, and notes the marks that it meets. */
final class CellParser {
  private static final int MAX_GROUPED_LENGTH = 40;
  private static final Pattern GROUPED =
      Pattern.compile(
          "[+-]?[1-9][0-9]{0,2}([.,' \u00a0\u202f\u2009\u2019])[0-9]{3}(?:\\1[0-9]{3})*(?:(?!\\1)([.,])[0-9]+)?");

  private final Separator separator;
  private final Marks.Grouping grouping;
  private final Marks marks = new Marks();
  private final NumberScanner scanner = new NumberScanner();
  private final Set<String> missingWords = new HashSet<>();
  private final double[] missingNumbers;
  private double number;

  CellParser(Separator separator, Marks.Grouping grouping, ReadOptions options) {
    this.separator = separator;
    this.grouping = grouping;
    List<String> missing = options.list(ReadSetting.MISSING);
    missing.forEach(word -> missingWords.add(Names.fold(word)));
    missingWords.add(Names.fold(options.text(ReadSetting.MISSING)));
    missingNumbers =
        missing.stream()
            .flatMapToDouble(
                word ->
                    scanner.scan(word) ? DoubleStream.of(scanner.number()) : DoubleStream.empty())
            .toArray();
  }

  Kind parse(Fields fields, int cell) {
    if (fields.isEmpty(cell)) {
      return Kind.EMPTY;
    }
    if (isMarkedText(fields, cell)) {
      return Kind.WORD;
    }
    return scanner.scan(fields.lines().bytes(), fields.start(cell), fields.end(cell))
        ? scanned(fields, cell)
        : unusual(fields, cell);
  }

  /**
   * Among commas, a cell in quotes is text whatever it looks like, if its row leaves others bare. A
   * comma in it is reason enough for the quotes, so they then say nothing.
   */
  boolean isMarkedText(Fields fields, int cell) {
    return fields.isQuoted(cell)
        && separator == Separator.COMMA
        && fields.hasBareCell()
        && fields.text(cell).indexOf(',') < 0;
  }

  double number() {
    return number;
  }

  long integer() {
    return scanner.integer();
  }

  Marks marks() {
    return marks;
  }

  private Kind scanned(Fields fields, int cell) {
    byte mark = scanner.mark();
    if (mark != 0) {
      Marks.Uses uses = marks.of(mark);
      if (!scanner.couldBeGrouped()) {
        uses.decimal = true;
      } else if (uses.doubtful == null) {
        uses.doubtful = Source.quote(fields.text(cell)) + " in line " + fields.lines().number();
      }
      if (scanner.couldBeGrouped() && (mark == '.' ? grouping.byPoint() : grouping.byComma())) {
        scanner.scan(Long.toString(Math.round(scanner.number() * 1000)));
      }
    }
    return value();
  }

  private Kind value() {
    number = scanner.number();
    for (double missing : missingNumbers) {
      if (number == missing) {
        return Kind.MISSING;
      }
    }
    return scanner.isWhole() ? Kind.INTEGER : Kind.NUMBER;
  }

  private Kind unusual(Fields fields, int cell) {
    String text = plain(fields.text(cell));
    if (text.isEmpty() || Spellings.isMissing(text) || missingWords.contains(Names.fold(text))) {
      return Kind.MISSING;
    }
    if (scanner.scan(text)) {
      return scanned(fields, cell);
    }
    number = Spellings.infinity(text);
    if (number != 0) {
      return Kind.NUMBER;
    }
    return text.length() <= MAX_GROUPED_LENGTH && scanGrouped(text) ? value() : Kind.WORD;
  }

  private boolean scanGrouped(String text) {
    Matcher matcher = GROUPED.matcher(text);
    if (!matcher.matches()) {
      return false;
    }
    String between = matcher.group(1);
    // Among commas, "1 234,5" is far more likely two numbers that a space separates.
    if (between.equals(" ") && separator == Separator.COMMA) {
      return false;
    }
    if (between.equals(".") || between.equals(",")) {
      marks.of(between.charAt(0)).grouping = true;
    }
    if (matcher.group(2) != null) {
      marks.of(matcher.group(2).charAt(0)).decimal = true;
    }
    return scanner.scan(text.replace(between, ""));
  }

  /** With the ASCII forms of a typeset minus and of full-width digits, and without padding. */
  private static String plain(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      char c = chars[i];
      if (c >= '\uff01' && c <= '\uff5e') {
        chars[i] = (char) (c - '\uff01' + '!');
      } else if (c == '\u2212' || (c == '\u2013' && i == 0)) {
        chars[i] = '-';
      } else if ((c == '\u00a0' || c == '\ufeff' || c == '\u200b' || c == 0x1a)
          && (i == 0 || i == chars.length - 1)) {
        chars[i] = ' ';
      }
    }
    return new String(chars).strip();
  }
}
