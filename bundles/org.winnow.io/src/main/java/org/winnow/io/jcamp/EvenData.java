package org.winnow.io.jcamp;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.winnow.io.BadFileException;
import org.winnow.io.Limits;
import org.winnow.io.format.NumberScanner;
import org.winnow.io.format.Source;

/**
 * Evenly spaced data, "(X++(Y..Y))": each line is an x value and then y values, in any mix of free
 * (AFFN, PAC), squeezed (SQZ), difference (DIF) and repeat (DUP) form.
 */
final class EvenData implements DataRecord {
  /** Each of these letters stands for a first digit: 0 to 9, then -1 to -9. */
  private static final String SQUEEZED = "@ABCDEFGHIabcdefghi";

  private static final String DIFFERENCES = "%JKLMNOPQRjklmnopqr";
  private static final String REPEATS = "STUVWXYZs";
  private static final Pattern TOKEN =
      Pattern.compile(
          "[\\s,;]*+(?:([+-]?[0-9.]++(?:[eE][+-][0-9]++)?)|([@%A-Za-s])([0-9.]*+)|(\\?))");

  private final Source source;
  private final String name;
  private final Axis x;
  private final double yFactor;
  private final double step;
  private final Values values;
  private final NumberScanner scanner = new NumberScanner();
  private final Values lineStarts;
  private double current;
  private double difference;
  private boolean inDifferences;
  private long line;

  EvenData(Labels labels, String xSymbol, String ySymbol, Source source) {
    this.source = source;
    name = labels.name(ySymbol);
    x = labels.axis(xSymbol);
    yFactor = labels.axis(ySymbol).factor();
    step = labels.number("DELTAX", labels.text("DELTA" + xSymbol));
    values = new Values(source);
    lineStarts = new Values(source);
    Limits.checkArray(x.count(), "##NPOINTS in " + source.path());
  }

  @Override
  public void addLine(String text, long number) {
    line = number;
    // After a difference, a line begins by repeating the last value as a check.
    boolean checked = inDifferences;
    String[] words = text.split("[\\s,;]+");
    if (words.length > 1 && !checked && Stream.of(words).allMatch(this::isFree)) {
      startLine(parse(words[0]), false);
      Stream.of(words).skip(1).forEach(word -> absolute(parse(word), false));
      return;
    }
    Matcher token = TOKEN.matcher(text);
    int end = text.replaceFirst("(?<![\\s,;])[\\s,;]++$", "").length();
    for (int index = 0, at = 0; at < end; index++, at = token.end()) {
      if (!token.region(at, end).lookingAt() || (index == 0 && token.group(1) == null)) {
        throw damaged(Source.quote(text.substring(at)) + " is not JCAMP-DX data");
      }
      if (index == 0) {
        startLine(parse(token.group(1)), checked);
      } else if (token.group(2) == null) {
        absolute(
            token.group(1) == null ? Double.NaN : parse(token.group(1)), checked && index == 1);
      } else {
        letter(token.group(2).charAt(0), token.group(3), index == 1, checked);
      }
    }
  }

  @Override
  public Points finish() {
    int count = values.size();
    if (!Double.isNaN(x.count()) && count != x.count()) {
      throw source.fault(
          "the header declares %.0f points, but the data hold %d. The file is cut short or damaged; export it again.",
          x.count(), count);
    }
    double[] starts = lineStarts.scaled(0, 2, x.factor());
    double first = Double.isNaN(x.first()) && starts.length > 0 ? starts[0] : x.first();
    double span = Double.isNaN(x.last()) ? step * (count - 1) : x.last() - first;
    if (count > 1 && !Double.isFinite(first + span)) {
      throw source.fault("the header gives no x axis. Add ##FIRSTX and ##LASTX.");
    }
    double[] xs = new double[count];
    Arrays.setAll(xs, i -> i == 0 ? first : first + span * i / (count - 1));
    double[] indices = lineStarts.scaled(1, 2, 1);
    // Writers round the x of a line, often to a whole multiple of the factor.
    double tolerance = 2 * Math.abs(span) / count + Math.abs(x.factor());
    if (IntStream.range(0, starts.length)
        .anyMatch(
            i -> indices[i] < count && Math.abs(starts[i] - xs[(int) indices[i]]) > tolerance)) {
      source.warn(
          "the x values of the data lines do not follow ##FIRSTX and ##LASTX, which were used. Check the axis.");
    }
    return new Points(name, xs, values.scaled(0, 1, yFactor));
  }

  /** In a line of nothing but such numbers, E marks an exponent. D is always a squeezed digit. */
  private boolean isFree(String word) {
    return word.indexOf('d') < 0 && word.indexOf('D') < 0 && scanner.scan(word);
  }

  private void startLine(double start, boolean checked) {
    lineStarts.add(start);
    lineStarts.add(values.size() - (checked ? 1 : 0));
  }

  private void letter(char letter, String digits, boolean isFirst, boolean checked) {
    if (SQUEEZED.indexOf(letter) >= 0) {
      absolute(signed(SQUEEZED.indexOf(letter), digits), isFirst && checked);
    } else if (isFirst) {
      throw damaged("a difference or a repeat has no value before it");
    } else if (DIFFERENCES.indexOf(letter) >= 0) {
      inDifferences = true;
      difference = signed(DIFFERENCES.indexOf(letter), digits);
      add(current + difference);
    } else {
      double times = parse((REPEATS.indexOf(letter) + 1) + digits);
      checkRoom(times - 1);
      for (int copy = 1; copy < times; copy++) {
        add(inDifferences ? current + difference : current);
      }
    }
  }

  private void absolute(double value, boolean isCheck) {
    inDifferences = false;
    if (!isCheck) {
      add(value);
    } else if (Math.abs(value - current) > 1e-9 * Math.max(1, Math.abs(current))) {
      if (values.size() != x.count()) {
        throw damaged("the check value does not repeat the end of the line before");
      }
      source.warn(
          "the final check value, in line %d, does not match. The last line of data may be damaged.",
          line);
    }
  }

  private void add(double value) {
    if (values.size() >= x.count()) {
      checkRoom(1);
    }
    current = value;
    values.add(value);
  }

  private void checkRoom(double more) {
    if (values.size() + more > x.count()) {
      throw damaged("the data hold more points than the header declares");
    }
    Limits.checkArray(values.size() + more, "Line " + line + " of " + source.path());
  }

  private double signed(int index, String digits) {
    return index <= 9 ? parse(index + digits) : -parse((index - 9) + digits);
  }

  private double parse(String text) {
    if (!scanner.scan(text)) {
      throw damaged(Source.quote(text) + " is not a number");
    }
    return scanner.number();
  }

  private BadFileException damaged(String what) {
    return DataRecord.damaged(source, line, what);
  }
}
