package org.winnow.io.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.winnow.io.format.Source;

/** Keeps the lines around a table as metadata. */
final class Remarks {
  private static final Pattern ENTRY =
      Pattern.compile(
          "\"?(\\p{L}[^:=,;\t\"]{0,79}+)\"?(?::(?!//|\\\\)|=|[,;\t](?=[^,;\t]*+$))[ ,;\t\"]*+(.*)",
          Pattern.DOTALL);

  private Remarks() {}

  /** "key: value", "key = value" and a row of two cells give an entry; the rest are comments. */
  static void note(String line, Source source) {
    int end = line.length();
    while (end > 0 && " ,;\t".indexOf(line.charAt(end - 1)) >= 0) {
      end--;
    }
    String text = line.substring(0, end).replaceFirst("^[\\s#%!/]+", "");
    Matcher entry = ENTRY.matcher(text);
    if (entry.matches()) {
      String value = entry.group(2);
      source.note(
          entry.group(1).strip(),
          value.indexOf('"') == value.length() - 1 ? value.replace("\"", "") : value);
    } else if (text.chars().anyMatch(Character::isLetterOrDigit)) {
      source.note("comment", text);
    }
  }
}
