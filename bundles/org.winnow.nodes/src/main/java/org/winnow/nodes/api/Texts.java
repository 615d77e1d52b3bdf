package org.winnow.nodes.api;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.winnow.core.BadInputException;

/** The text forms of settings' values, the same in every locale. */
public final class Texts {
  private Texts() {}

  /** Exact, and without a needless ".0". */
  public static String of(double value) {
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? Long.toString((long) value)
        : Double.toString(value);
  }

  public static double number(String text, Range range) {
    double value = decimal(text).doubleValue();
    if (!Double.isFinite(value)) {
      throw new BadInputException("That number is too large.");
    }
    if (!range.contains(value)) {
      throw new BadInputException("It must be " + range.describe() + ".");
    }
    return value;
  }

  public static int integer(String text, Range range) {
    long value = longInteger(text, range);
    if (value != (int) value) {
      throw new BadInputException("That number is too large.");
    }
    return (int) value;
  }

  static long longInteger(String text, Range range) {
    number(text, range);
    try {
      return decimal(text).longValueExact();
    } catch (ArithmeticException e) {
      throw new BadInputException("Give a whole number of at most 18 digits.", e);
    }
  }

  static OptionalInt optionalInteger(String text, Range range) {
    return isAutomatic(text) ? OptionalInt.empty() : OptionalInt.of(integer(text, range));
  }

  static OptionalDouble optionalNumber(String text, Range range) {
    return isAutomatic(text) ? OptionalDouble.empty() : OptionalDouble.of(number(text, range));
  }

  static boolean flag(String text) {
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on", "1" -> true;
      case "false", "no", "off", "0" -> false;
      default -> throw new BadInputException("Give true or false.");
    };
  }

  static int choice(String text, List<String> names) {
    for (int index = 0; index < names.size(); index++) {
      if (names.get(index).equalsIgnoreCase(text.strip())) {
        return index;
      }
    }
    throw new BadInputException("Choose one of: " + String.join(", ", names) + ".");
  }

  public static boolean isAutomatic(String text) {
    return text.isBlank() || text.strip().equalsIgnoreCase("auto");
  }

  private static BigDecimal decimal(String text) {
    try {
      return new BigDecimal(text.strip());
    } catch (NumberFormatException e) {
      throw new BadInputException("Give a number, with a point for decimals, such as 2.5.", e);
    }
  }
}
