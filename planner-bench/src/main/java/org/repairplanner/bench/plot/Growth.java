package org.repairplanner.bench.plot;

import java.util.Locale;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** Fits how a value grows with n. */
final class Growth {
  private Growth() {}

  /**
   * A power such as {@code n^1.02}, by least squares on the logarithms, or an exponential such as
   * {@code 2.1^n} if that fits four or more steep points better. Empty if nothing can be fitted.
   */
  static String describe(double[] x, double[] y) {
    if (x[0] <= 0 || x[0] == x[x.length - 1]) {
      return "";
    }
    SimpleRegression power = new SimpleRegression();
    SimpleRegression exponential = new SimpleRegression();
    for (int i = 0; i < x.length; i++) {
      power.addData(Math.log(x[i]), Math.log(y[i]));
      exponential.addData(x[i], Math.log(y[i]));
    }
    boolean explodes =
        x.length > 3
            && Math.abs(power.getSlope()) > 3
            && exponential.getSumSquaredErrors() < power.getSumSquaredErrors();
    return explodes
        ? String.format(Locale.ROOT, "%.2f^n", Math.exp(exponential.getSlope()))
        : String.format(Locale.ROOT, "n^%.2f", power.getSlope());
  }
}
