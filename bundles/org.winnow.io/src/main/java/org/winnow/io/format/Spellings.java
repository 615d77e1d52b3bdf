package org.winnow.io.format;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The words that programs write in a column of numbers. */
public final class Spellings {
  private static final int MAX_LENGTH = 16;
  private static final Pattern MISSING =
      Pattern.compile(
          "[+-]?([qs]?nanq?(\\(\\w*\\))?|1[.,]#(qnan|snan|ind)0*)|n/?a|n\\.[ad]\\.?|n/?d|<na>|null|nil|none"
              + "|missing|\\\\n|[-\u2013\u2014]{1,4}|\\?|\\.|\\*+"
              + "|#(n/?a|nv|n/d|(div/0|value|num|ref|null|wert|zahl|bezug|valeur|nombre)!|name\\?)",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern INFINITE =
      Pattern.compile("[+-]?(inf(inity)?|\u221e|1[.,]#inf0*)", Pattern.CASE_INSENSITIVE);

  private static final Pattern DIGIT_GROUPS =
      Pattern.compile("[+-]?[0-9]{1,3}[.,' ][0-9]{3}[0-9.,' ]*");

  private Spellings() {}

  public static boolean isMissing(String text) {
    return text.length() <= MAX_LENGTH && MISSING.matcher(text).matches();
  }

  /** The infinity that the text spells, or else 0. */
  public static double infinity(String text) {
    if (text.length() > MAX_LENGTH || !INFINITE.matcher(text).matches()) {
      return 0;
    }
    return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
  }

  public static boolean isFlag(String text) {
    return text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false");
  }

  /** Whether a cell with this text, and no quotes, could be read as something other than text. */
  public static boolean isValue(String cell) {
    String text = cell.strip();
    return text.isEmpty()
        || new NumberScanner().scan(text)
        || DIGIT_GROUPS.matcher(text).matches()
        || isMissing(text)
        || infinity(text) != 0
        || isFlag(text)
        || list(text) != null;
  }

  /** The numbers of a list such as "[1.5, NaN]"; null if the text is no such list. */
  public static double @Nullable [] list(String text) {
    if (!text.startsWith("[") || !text.endsWith("]")) {
      return null;
    }
    String inside = text.substring(1, text.length() - 1);
    String[] items = inside.isBlank() ? new String[0] : inside.split(",", -1);
    double[] values = new double[items.length];
    NumberScanner scanner = new NumberScanner();
    for (int i = 0; i < items.length; i++) {
      String item = items[i].strip();
      if (scanner.scan(item)) {
        values[i] = scanner.number();
      } else if (isMissing(item)) {
        values[i] = Double.NaN;
      } else if (infinity(item) != 0) {
        values[i] = infinity(item);
      } else {
        return null;
      }
    }
    return values;
  }
}
