package org.repairplanner.bench.result;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;

/** Numbers as result files spell them, and as we print them, whatever the locale. */
public final class Numbers {
  private static final Pattern PLAIN =
      Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d+)?");

  private Numbers() {}

  /** A point or a comma is the decimal mark, as JMH never groups digits. Blank and NaN give NaN. */
  public static double parse(String text) {
    if (text.isBlank() || text.equalsIgnoreCase("NaN")) {
      return Double.NaN;
    }
    if (!isNumber(text)) {
      throw new IllegalArgumentException("'" + text + "' is not a number");
    }
    return Double.parseDouble(text.replace(',', '.'));
  }

  static int parseCount(String text) {
    double value = parse(text);
    if (!(value >= 0) || value != (int) value) {
      throw new IllegalArgumentException("'" + text + "' is not a count");
    }
    return (int) value;
  }

  public static boolean isNumber(String text) {
    return PLAIN.matcher(text).matches();
  }

  /** Rounds to significant digits, with no exponent. NaN is blank. */
  public static String digits(double value, int digits) {
    return Double.isFinite(value)
        ? new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros().toPlainString()
        : "";
  }
}
