package org.repairplanner.bench.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SteadyScoreTest {
  /** A disturbed fork is 15% to 65% slower, as on a busy machine. */
  @ParameterizedTest
  @CsvSource({
    "4, 0.02, 0, 940, 990",
    "4, 0.05, 0, 920, 700",
    "6, 0.08, 0, 920, 700",
    "4, 0.02, 1, 930, 930",
    "6, 0.02, 2, 930, 950"
  })
  void theIntervalCoversTheTruthAndADisturbedForkDoesNotWidenIt(
      int count, double scatter, int disturbed, int leastCovered, int leastNarrow) {
    SplittableRandom random = new SplittableRandom(1);
    int covered = 0;
    int narrow = 0;
    for (int run = 0; run < 1000; run++) {
      List<Double> forks = new ArrayList<>();
      for (int fork = 0; fork < count; fork++) {
        double slowed = fork < disturbed ? random.nextDouble(1.15, 1.65) : 1;
        forks.add(slowed * (1 + scatter * random.nextGaussian()));
      }
      Score score = Score.ofForks(Score.withoutSlowed(forks), SuiteCsv.CONFIDENCE);
      covered += Math.abs(score.value() - 1) <= score.error() ? 1 : 0;
      narrow += score.error() <= 0.1 * score.value() ? 1 : 0;
    }
    assertThat(covered).isGreaterThanOrEqualTo(leastCovered);
    assertThat(narrow).isGreaterThanOrEqualTo(leastNarrow);
  }

  @Test
  void neitherAFastForkNorHalfOfThemAreSetAside() {
    assertThat(Score.withoutSlowed(List.of(1.31, 1.0, 1.03, 1.02)))
        .containsExactly(1.0, 1.02, 1.03);
    assertThat(Score.withoutSlowed(List.of(1.0, 1.3, 1.31, 1.32))).hasSize(4);
    assertThat(Score.withoutSlowed(List.of(1.0, 1.0, 1.0, 2.0, 2.0, 2.0))).hasSize(6);
    assertThat(Score.withoutSlowed(List.of(1.0, 1.0, 2.0))).hasSize(3);
  }
}
