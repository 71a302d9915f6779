package org.repairplanner.bench.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import org.repairplanner.bench.result.Numbers;

/**
 * What an axis means: its title, whether it is logarithmic, and how its ticks read.
 *
 * @param label the text of a tick
 */
public record Scale(String title, boolean logarithmic, DoubleFunction<String> label) {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  /** Such as 250, 3,125, 10⁶ and 2×10⁻⁵. */
  public static String number(double value) {
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(9)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    boolean round = rounded.precision() <= 2 && exponent >= (rounded.precision() == 1 ? 4 : 6);
    if (!round && exponent >= -3 && exponent < 9) {
      return new DecimalFormat("#,##0.############", DecimalFormatSymbols.getInstance(Locale.ROOT))
          .format(rounded);
    }
    String mantissa = rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString();
    StringBuilder text = new StringBuilder(mantissa.equals("1") ? "10" : mantissa + "×10");
    for (char c : Integer.toString(exponent).toCharArray()) {
      text.append(c == '-' ? '⁻' : SUPERSCRIPTS.charAt(c - '0'));
    }
    return text.toString();
  }

  /** Such as 500 ns, 1 µs and 20 s. */
  public static String time(double seconds) {
    return seconds == 0 ? "0" : Numbers.seconds(seconds, 999.9999, Scale::number);
  }

  /** Where a value lies along the axis. */
  double place(double value) {
    return logarithmic ? Math.log10(value) : value;
  }

  double valueAt(double place) {
    return logarithmic ? Math.pow(10, place) : place;
  }

  /** Round values from low to high, about so many at most. */
  List<Double> ticks(double low, double high, int most) {
    List<Double> ticks = new ArrayList<>();
    double decades = logarithmic ? Math.log10(high) - Math.log10(low) : 0;
    if (decades > 0.8) {
      double[] digits = 3 * decades <= most ? new double[] {1, 2, 5} : new double[] {1};
      int stride = (int) Math.ceil(decades / most);
      for (int power = (int) Math.floor(Math.log10(low)); power <= Math.log10(high); power++) {
        for (double digit : digits) {
          if (power % stride == 0) {
            ticks.add(digit * Math.pow(10, power));
          }
        }
      }
    } else {
      double rough = (high - low) / Math.min(most, 7);
      double decade = Math.pow(10, Math.floor(Math.log10(rough)));
      double step =
          decade * (rough <= decade ? 1 : rough <= 2 * decade ? 2 : rough <= 5 * decade ? 5 : 10);
      for (int i = 0; i <= most; i++) {
        ticks.add((Math.ceil(low / step) + i) * step);
      }
    }
    ticks.removeIf(tick -> !(tick >= low && tick <= high));
    return ticks;
  }
}
