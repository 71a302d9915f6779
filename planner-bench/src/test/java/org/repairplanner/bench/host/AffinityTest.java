package org.repairplanner.bench.host;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class AffinityTest {
  @Test
  void theKernelsListHasRangesAndSingles() {
    assertThat(Affinity.parse("0-2,8,10-11")).containsExactly(0, 1, 2, 8, 10, 11);
  }
}
