package org.winnow.io.csv;

import java.util.regex.Pattern;
import org.winnow.io.format.Spellings;

/**
 * Keeps a spreadsheet from running text as a formula, by putting an apostrophe before it. Text that
 * already looks guarded gets one more, so that {@link #undo} restores every text exactly. The same
 * apostrophe marks text that would be read as a number.
 */
public final class FormulaGuard {
  private static final Pattern SIGNED_NUMBER =
      Pattern.compile("[+-][0-9]++(\\.[0-9]*+)?([eE][+-]?[0-9]++)?");

  private FormulaGuard() {}

  /** The text as it is written to a file. */
  public static String apply(String text) {
    return needsGuard(text) || isMarkedValue(text) ? "'" + text : text;
  }

  /** The text that a file's cell or column name stands for. */
  public static String undo(String written) {
    return written.startsWith("'") && (needsGuard(written) || isMarkedValue(written))
        ? written.substring(1)
        : written;
  }

  private static boolean isMarkedValue(String text) {
    return text.startsWith("'") && Spellings.isValue(text.replaceFirst("^'++", ""));
  }

  private static boolean needsGuard(String text) {
    int start = 0;
    while (start < text.length() && (text.charAt(start) == '\'' || text.charAt(start) == ' ')) {
      start++;
    }
    return start < text.length()
        && "=+-@\t\r\n".indexOf(text.charAt(start)) >= 0
        && !SIGNED_NUMBER.matcher(text).region(start, text.length()).matches();
  }
}
