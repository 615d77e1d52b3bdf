package org.winnow.io.pds;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.winnow.io.format.NumberScanner;
import org.winnow.io.format.Source;

/**
 * A label, or one of its objects or groups.
 *
 * @param name the object's class, such as "COLUMN"
 * @param values by keyword in upper case; text is without its quotes, and a list is as written
 */
record Block(String name, Map<String, String> values, List<Block> children) {
  /** The name of the child that stands where a ^STRUCTURE pointer did. */
  static final String INCLUDE = "^STRUCTURE";

  private static final Pattern BASED = Pattern.compile("(2|8|16)#([0-9A-Fa-f]{1,64})#");

  static Block named(String name) {
    return new Block(name, new LinkedHashMap<>(), new ArrayList<>());
  }

  String text(String key) {
    return values.getOrDefault(key, "");
  }

  /** A keyword's value in the spelling of the standard: "ASCII real" is "ASCII_REAL". */
  String symbol(String key) {
    return text(key).strip().replace(' ', '_').toUpperCase(Locale.ROOT);
  }

  /** Without its unit; NaN if it is absent or no number, such as "N/A". */
  double number(String key) {
    NumberScanner scanner = new NumberScanner();
    Optional<Long> bits = bits(key);
    if (bits.isPresent()) {
      return (double) bits.get();
    }
    return scanner.scan(text(key).split("<", 2)[0].strip()) ? scanner.number() : Double.NaN;
  }

  /** A value such as 16#FF7FFFFB#, which gives a bit pattern. */
  Optional<Long> bits(String key) {
    Matcher based = BASED.matcher(text(key));
    int radix = based.matches() ? Integer.parseInt(based.group(1)) : 0;
    return radix > 0 && based.group(2).chars().allMatch(digit -> Character.digit(digit, radix) >= 0)
        ? Optional.of(new BigInteger(based.group(2), radix).longValue())
        : Optional.empty();
  }

  /** A count that the standard demands. */
  long count(String key, Source source) {
    double value = number(key);
    if (!(value >= 0 && value < 0x1p53 && value == Math.rint(value))) {
      throw source.fault(
          "%s of %s is %s, where a count belongs. Correct the label.",
          key, title(), values.containsKey(key) ? Source.quote(text(key)) : "absent");
    }
    return (long) value;
  }

  long count(String key, long otherwise, Source source) {
    return Double.isNaN(number(key)) ? otherwise : count(key, source);
  }

  String title() {
    return name.isEmpty()
        ? "the label"
        : name + (values.containsKey("NAME") ? " " + Source.quote(text("NAME")) : "");
  }
}
