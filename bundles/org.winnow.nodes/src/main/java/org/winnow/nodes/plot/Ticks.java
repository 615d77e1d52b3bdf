package org.winnow.nodes.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;

/**
 * Round, short labels for a stretch of axis.
 *
 * @param note the common offset and power of ten left out of the labels, for the axis title
 */
record Ticks(List<Mark> marks, String note) {

  /** A tick; a minor one has no label. */
  record Mark(double position, String label) {}

  private static final int MAX_DIGITS = 6;
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  /** About {@code wanted} ticks, 1, 2 or 5 times a power of ten apart. */
  static Ticks linear(double low, double high, int wanted) {
    BigDecimal step = roundStep((high - low) / wanted);
    double largest = Math.max(Math.abs(low), Math.abs(high));
    BigDecimal offset = BigDecimal.ZERO;
    if (decade(largest) - decade(step.doubleValue()) >= MAX_DIGITS) {
      int unit = decade(high - low) + 1;
      double multiple = Math.rint((low / 2 + high / 2) / Math.pow(10, unit));
      offset = BigDecimal.valueOf((long) multiple).scaleByPowerOfTen(unit);
      largest =
          Math.max(Math.abs(low - offset.doubleValue()), Math.abs(high - offset.doubleValue()));
    }
    int decade = decade(largest);
    int power = decade > 5 || decade < -2 ? 3 * Math.floorDiv(decade + 1, 3) : 0;
    List<Mark> marks = new ArrayList<>();
    long last = (long) Math.floor(high / step.doubleValue() + 1e-9);
    for (long i = (long) Math.ceil(low / step.doubleValue() - 1e-9); i <= last; i++) {
      BigDecimal value = step.multiply(BigDecimal.valueOf(i));
      BigDecimal shown =
          value.subtract(offset).movePointLeft(power).setScale(Math.max(0, step.scale() + power));
      marks.add(new Mark(Math.max(low, Math.min(high, value.doubleValue())), plain(shown)));
    }
    return new Ticks(marks, note(power, offset));
  }

  /** Ticks for an axis whose positions are base-ten logarithms. */
  static Ticks logarithmic(double low, double high, int wanted) {
    if (high - low < 1) {
      Ticks even = linear(Math.pow(10, low), Math.pow(10, high), wanted);
      return new Ticks(
          even.marks.stream().map(m -> new Mark(Math.log10(m.position()), m.label())).toList(),
          even.note);
    }
    int stride = (int) Math.ceil((high - low) / (1.3 * wanted));
    boolean plain = low >= -4 && high < 5;
    boolean labelTwoAndFive = 3 * (high - low) <= wanted || high - low < 2;
    List<Mark> marks = new ArrayList<>();
    for (int decade = (int) Math.floor(low); decade <= high; decade++) {
      for (int digit = 1; digit <= (stride == 1 ? 9 : 1); digit++) {
        double position = decade + Math.log10(digit);
        boolean labelled =
            digit == 1 ? decade % stride == 0 : labelTwoAndFive && (digit == 2 || digit == 5);
        if (position >= low && position <= high) {
          marks.add(new Mark(position, labelled ? logLabel(digit, decade, plain) : ""));
        }
      }
    }
    return new Ticks(marks, "");
  }

  private static String logLabel(int digit, int decade, boolean plain) {
    if (plain) {
      return plain(BigDecimal.valueOf(digit, -decade));
    }
    return (digit == 1 ? "" : digit + "×") + powerOfTen(decade);
  }

  private static BigDecimal roundStep(double least) {
    int decade = decade(least);
    double leading = least / Math.pow(10, decade);
    if (leading > 6.5) {
      return BigDecimal.valueOf(1, -decade - 1);
    }
    return BigDecimal.valueOf(leading > 2.7 ? 5 : leading > 1.3 ? 2 : 1, -decade);
  }

  private static String note(int power, BigDecimal offset) {
    String factor = power == 0 ? "" : "×" + powerOfTen(power);
    if (offset.signum() == 0) {
      return factor;
    }
    BigDecimal size = offset.abs().round(MathContext.DECIMAL64).stripTrailingZeros();
    int decade = decade(size.doubleValue());
    String text =
        Math.abs(decade) < 10
            ? plain(size)
            : plain(size.movePointLeft(decade).stripTrailingZeros()) + "×" + powerOfTen(decade);
    return (factor + (offset.signum() > 0 ? " + " : " − ") + text).strip();
  }

  private static String powerOfTen(int exponent) {
    StringBuilder text = new StringBuilder("10");
    for (char c : Integer.toString(exponent).toCharArray()) {
      text.append(c == '-' ? '⁻' : SUPERSCRIPTS.charAt(c - '0'));
    }
    return text.toString();
  }

  private static String plain(BigDecimal value) {
    return value.toPlainString().replace('-', '−');
  }

  private static int decade(double positive) {
    return (int) Math.floor(Math.log10(positive));
  }
}
