package org.winnow.core.peaks.mass;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.winnow.core.BadInputException;

/**
 * Reads formulas such as "C2H3+", "26Mg", "[13C]CH4", "13C 12C H4", "Si(CH3)3" and "Ca++". Each
 * sign is one charge, and an element without a mass number is its most abundant isotope.
 */
public final class Formula {
  /** In u. */
  static final double ELECTRON = 0.000548580;

  private static final Pattern TOKEN =
      Pattern.compile(
          "\\s*(?:(?<open>\\()|(?:(?<close>\\))|\\[(?<inner>\\d{1,3})(?<bracketed>[A-Z][a-z]?)\\]"
              + "|\\^?(?<nucleons>\\d{1,3})?(?<element>[A-Z][a-z]?))(?<count>\\d{1,4})?)");
  private static final int DEEPEST = 8;

  private Formula() {}

  /** The mass in u over the charge. Without a sign, the ion has one charge of the polarity. */
  public static double massOverCharge(String formula, Polarity polarity) {
    String text = formula.strip();
    char sign = text.endsWith("+") ? '+' : text.endsWith("-") ? '-' : polarity.sign().charAt(0);
    int end = text.length();
    while (end > 0 && text.charAt(end - 1) == sign) {
      end--;
    }
    int charges = Math.max(1, text.length() - end);
    double neutral = neutralMass(text.substring(0, end).strip(), formula);
    return neutral / charges + (sign == '+' ? -ELECTRON : ELECTRON);
  }

  private static double neutralMass(String text, String formula) {
    double[] sums = new double[DEEPEST];
    int depth = 0;
    Matcher token = TOKEN.matcher(text);
    for (int at = 0; at < text.length(); at = token.end()) {
      if (!token.region(at, text.length()).lookingAt()) {
        throw unreadable(formula);
      }
      int count = token.group("count") == null ? 1 : Integer.parseInt(token.group("count"));
      if (token.group("open") != null && depth < DEEPEST - 1) {
        sums[++depth] = 0;
      } else if (token.group("close") != null && depth > 0) {
        depth--;
        sums[depth] += count * sums[depth + 1];
      } else if (token.group("bracketed") != null) {
        sums[depth] += count * atom(token.group("bracketed"), token.group("inner"), formula);
      } else if (token.group("element") != null) {
        String nucleons = token.group("nucleons") == null ? "" : token.group("nucleons");
        sums[depth] += count * atom(token.group("element"), nucleons, formula);
      } else {
        throw unreadable(formula);
      }
    }
    if (depth > 0 || sums[0] == 0) {
      throw unreadable(formula);
    }
    return sums[0];
  }

  private static double atom(String element, String nucleons, String formula) {
    boolean deuterium = element.equals("D") && nucleons.isEmpty();
    int number = deuterium ? 2 : nucleons.isEmpty() ? 0 : Integer.parseInt(nucleons);
    return Isotopes.find(deuterium ? "H" : element, number)
        .orElseThrow(
            () ->
                BadInputException.of(
                    "'%s%s' in the formula '%s' is not in the built-in table of isotopes. Correct"
                        + " it, or give the ion's mass instead.",
                    nucleons, element, formula))
        .mass();
  }

  private static BadInputException unreadable(String formula) {
    return BadInputException.of(
        "'%s' cannot be read as a formula. Write it like C2H3+, 26Mg, [13C]CH4 or Ca++.", formula);
  }
}
