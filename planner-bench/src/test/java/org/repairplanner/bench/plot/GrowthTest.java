package org.repairplanner.bench.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class GrowthTest {
  @Test
  void tellsAPowerFromAnExponential() {
    double[] n = {2, 4, 8, 12, 20};
    assertThat(Growth.describe(n, Arrays.stream(n).map(x -> 7 * Math.pow(x, 1.5)).toArray()))
        .isEqualTo("n^1.50");
    assertThat(Growth.describe(n, Arrays.stream(n).map(x -> 7 * Math.pow(2, x)).toArray()))
        .isEqualTo("2.00^n");
    assertThat(Growth.describe(new double[] {1}, new double[] {1})).isEmpty();
  }
}
