package org.repairplanner.bench.result;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as result files spell them, and as we print them, whatever the locale. */
public final class Numbers {
  private static final Pattern PLAIN =
      Pattern.compile("[-+]?(\\d++[.,]?+\\d*+|[.,]\\d++)([eE][-+]?\\d++)?");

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

  /** The value of a 1 in the last place that the text has; infinity if it is no number. */
  static double lastPlace(String text) {
    Matcher number = PLAIN.matcher(text);
    if (!number.matches()) {
      return Double.POSITIVE_INFINITY;
    }
    String digits = number.group(1).replace(',', '.');
    int decimals = digits.contains(".") ? digits.length() - 1 - digits.indexOf('.') : 0;
    double exponent = number.group(2) == null ? 0 : parse(number.group(2).substring(1));
    return Math.pow(10, exponent - decimals);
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

  /** To three digits, in the unit that suits: such as 576 ns, 68.2 µs and 4.75 s. */
  public static String seconds(double seconds) {
    return seconds(seconds, 999.5, value -> digits(value, 3));
  }

  /** In the first unit in which the number is below the limit. */
  public static String seconds(double seconds, double limit, DoubleFunction<String> number) {
    List<String> units = List.of("ns", "µs", "ms", "s");
    double value = seconds * 1e9;
    int unit = 0;
    for (; unit < units.size() - 1 && value >= limit; unit++) {
      value /= 1000;
    }
    return number.apply(value) + " " + units.get(unit);
  }
}
