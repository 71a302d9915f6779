package org.repairplanner.bench.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class GrowthTest {
  private static Optional<Growth> fit(DoubleUnaryOperator time, double error, double... ns) {
    return Growth.of(
        DoubleStream.of(ns)
            .mapToObj(n -> new Growth.Timing(n, time.applyAsDouble(n), error))
            .toList());
  }

  @Test
  void anExponentIsRightOrNotGivenAndItsIntervalHoldsTheTruth() {
    int given = 0;
    int covered = 0;
    for (long seed = 0; seed < 200; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      double exponent = random.nextDouble(0.5, 3);
      double step = random.nextDouble(2, 10);
      double[] ns = DoubleStream.iterate(8, n -> n * step).limit(random.nextInt(3, 9)).toArray();
      // The overhead equals the rest somewhere from far below the first n to the middle one.
      double even = Math.pow(ns[ns.length / 2], random.nextDouble());
      double unit = Math.pow(10, random.nextDouble(-12, 3));
      double noise = random.nextDouble(0.03);
      Growth growth =
          fit(
                  n ->
                      unit
                          * (1 + Math.pow(n / even, exponent))
                          * Math.exp(noise * random.nextGaussian()),
                  noise,
                  ns)
              .orElse(null);
      if (growth != null) {
        assertThat(growth.exponential()).as("seed %d", seed).isFalse();
        assertThat(growth.rate()).as("seed %d", seed).isCloseTo(exponent, within(0.15));
        given++;
        covered += growth.low() - 0.005 <= exponent && exponent <= growth.high() + 0.005 ? 1 : 0;
      }
    }
    assertThat(given).isGreaterThan(180);
    assertThat(covered).isGreaterThan(given * 9 / 10);
  }

  @Test
  void anExponentialAndAFallingTimeAreFittedToo() {
    assertThat(fit(n -> 500 + 7 * Math.pow(2, n), 0.01, 2, 4, 8, 12, 20).orElseThrow())
        .hasToString("2.00^n");
    assertThat(fit(n -> 1 + 20 / n, 0.01, 1, 2, 4, 8, 16).orElseThrow()).hasToString("n^-1.00");
  }

  @Test
  void pointsThatFixNoExponentGetNone() {
    assertThat(fit(n -> n, 0.01, 10, 1000)).as("two points").isEmpty();
    assertThat(fit(n -> 5, 0.01, 1, 10, 100, 1000)).as("a constant").isEmpty();
    assertThat(fit(n -> 1e6 + n * n, 0.02, 1, 10, 100, 1000)).as("one rise").isEmpty();
    assertThat(fit(n -> n, 0.3, 10, 20, 40)).as("too noisy").isEmpty();
    assertThat(fit(n -> Math.pow(n, 12), 0.01, 1, 2, 3)).as("past the grid").isEmpty();
    assertThat(fit(n -> Math.pow(n, 7), 0.005, 3, 4, 5)).as("a short range").isEmpty();
    assertThat(fit(n -> 9 + Math.sqrt(n), 0.005, 1, 100, 1e4)).as("three, by overhead").isEmpty();
  }
}
