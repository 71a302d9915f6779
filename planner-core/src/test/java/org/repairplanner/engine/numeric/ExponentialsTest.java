package org.repairplanner.engine.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class ExponentialsTest {
  private static final MathContext DIGITS = new MathContext(60);

  @Test
  void theExcessRateIsWithinAFewRoundingsOfItsSeriesInDecimals() {
    for (double x : arguments(8)) {
      BigDecimal term = BigDecimal.ONE;
      BigDecimal sum = BigDecimal.ZERO;
      for (int n = 2; n < 70; n++) {
        term = term.multiply(new BigDecimal(x), DIGITS).divide(BigDecimal.valueOf(n), DIGITS);
        sum = sum.add(term, DIGITS);
      }
      double exact = sum.doubleValue();
      assertThat(Exponentials.excessRate(x))
          .as("at %s", x)
          .isCloseTo(exact, within(6 * Math.ulp(exact)));
    }
  }

  @Test
  void theLogarithmIsWithinAFewRoundingsOfTheLibrarys() {
    for (double x : arguments(0.999)) {
      double exact = StrictMath.log1p(x);
      assertThat(Exponentials.log1p(x))
          .as("at %s", x)
          .isCloseTo(exact, within(4 * Math.ulp(exact)));
    }
  }

  /** Of both signs, down to 1e-300, and densest where the methods change. */
  private static double[] arguments(double largest) {
    return new SplittableRandom(1)
        .doubles(1000)
        .map(u -> largest * Math.pow(10, -300 * Math.pow(u, 8)))
        .flatMap(x -> DoubleStream.of(x, -x))
        .toArray();
  }
}
