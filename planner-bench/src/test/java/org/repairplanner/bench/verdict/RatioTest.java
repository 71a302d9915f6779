package org.repairplanner.bench.verdict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.repairplanner.bench.ratio.Ratio;

class RatioTest {
  /** For ten pairs at 5%, tables of the signed-rank test give 8: the 9th average from each end. */
  @Test
  void thePairedIntervalIsTheTextbookOne() {
    Ratio ratio =
        Ratio.ofPairs(
            IntStream.rangeClosed(1, 10).mapToObj(i -> Math.exp(i * i / 100.0)).toList(), 0.05);
    // The smallest sums of two squares: 2, 5, 8, 10, 13, 17, 18, 20, 25.
    assertThat(Math.log(ratio.low())).isCloseTo(0.125, within(1e-12));
    assertThat(Ratio.ofPairs(List.of(2.0, 2.0, 2.0, 2.0, 2.0), 0.05).low()).isNaN();
  }

  @Test
  void noiseAcrossManyCellsRarelyRaisesAnAlarmAndATenthIsCaught() {
    assertThat(regressionsIn200Runs(1.0, 0)).isLessThanOrEqualTo(10);
    assertThat(regressionsIn200Runs(1.1, 0.05)).isGreaterThanOrEqualTo(190);
  }

  private static long regressionsIn200Runs(double firstCell, double threshold) {
    Random random = new Random(1);
    return IntStream.range(0, 200)
        .mapToObj(
            run ->
                IntStream.range(0, 10)
                    .mapToObj(
                        cell ->
                            new Comparison.Pairs(
                                "c" + cell,
                                List.of(1.0),
                                Stream.generate(
                                        () ->
                                            (cell == 0 ? firstCell : 1)
                                                * Math.exp(0.04 * random.nextGaussian()))
                                    .limit(12)
                                    .toList()))
                    .toList())
        .filter(cells -> Comparison.ofPairs(cells, threshold, List.of()).hasRegression())
        .count();
  }

  @ParameterizedTest
  @CsvSource({
    "1.10, 1.02, 1.20, SLOWER",
    "0.90, 0.80, 0.99, FASTER",
    "1.02, 1.01, 1.03, UNCHANGED",
    "1.10, 0.99, 1.20, INCONCLUSIVE",
    "1.04, 1.01, 1.08, INCONCLUSIVE",
    "2, NaN, NaN, INCONCLUSIVE"
  })
  void aVerdictFollowsFromTheInterval(double estimate, double low, double high, Verdict expected) {
    assertThat(Verdict.of(new Ratio(estimate, low, high), 0.05)).isEqualTo(expected);
  }
}
