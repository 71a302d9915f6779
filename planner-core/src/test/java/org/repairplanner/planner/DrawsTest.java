package org.repairplanner.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.repairplanner.planner.AnalysisTest.analyze;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.repairplanner.analysis.AnalysisOptions;
import org.repairplanner.analysis.Sampled;
import org.repairplanner.analysis.Uncertainty;
import org.repairplanner.fact.Evidence;

class DrawsTest {
  private static final AnalysisOptions USUAL = AnalysisOptions.defaults();

  /** Two rare parts that are only replaced: the likelier goes first, and today that is a. */
  private static final RepairSystem PAIR =
      RepairSystem.builder()
          .add("r")
          .add("a")
          .parent("r")
          .replaceCost(1)
          .failureProbability(2e-12)
          .add("b")
          .parent("r")
          .replaceCost(1)
          .failureProbability(1e-12)
          .build();

  private static Uncertainty draw(RepairSystem system, AnalysisOptions options) {
    return analyze(Planner.create(), system, options).uncertainty().orElseThrow();
  }

  private static boolean covers(Sampled figure, double truth) {
    return figure.low() <= truth && truth <= figure.high();
  }

  /**
   * The logarithm x of a's rate over b's is normal, with mean ln 2 and σ = √2 ln 3 / 1.645. The
   * best cost is 1 + 1/(1 + e^|x|), and the regret tanh(|x|/2) if x < 0. Sums over x give the
   * truth.
   */
  @Test
  void eachIntervalCoversTheTruthAbout19TimesIn20() {
    double sigma = Math.sqrt(2) * Math.log(3) / 1.6448536;
    double step = 1e-4;
    double kept = 0;
    double regret = 0;
    double mass = 0;
    double[] levels = {0.05, 0.5, 0.95};
    double[] percentiles = new double[3];
    for (double x = 12; x > 0; x -= step) {
      double ahead = step * density(x - step / 2, sigma);
      double behind = step * density(step / 2 - x, sigma);
      kept += ahead;
      regret += behind * Math.tanh(x / 2);
      mass += ahead + behind;
      for (int i = 0; i < 3; i++) {
        percentiles[i] = mass < levels[i] ? 1 + 1 / (1 + Math.exp(x)) : percentiles[i];
      }
    }
    int[] covered = new int[5];
    for (int seed = 0; seed < 300; seed++) {
      Uncertainty found = draw(PAIR, USUAL.withSeed(seed).withDraws(600));
      covered[0] += covers(found.costP05(), percentiles[0]) ? 1 : 0;
      covered[1] += covers(found.costP50(), percentiles[1]) ? 1 : 0;
      covered[2] += covers(found.costP95(), percentiles[2]) ? 1 : 0;
      covered[3] += covers(found.meanRegret(), regret) ? 1 : 0;
      covered[4] += covers(found.firstStepKept(), kept) ? 1 : 0;
    }
    assertThat(IntStream.of(covered)).allSatisfy(count -> assertThat(count).isBetween(273, 297));
  }

  private static double density(double x, double sigma) {
    double z = (x - Math.log(2)) / sigma;
    return Math.exp(-z * z / 2) / sigma / Math.sqrt(2 * Math.PI);
  }

  @Test
  void copiesShareADrawEvenIfEvidenceSplitsThem() {
    RepairSystem pumps =
        RepairSystem.builder()
            .add("r")
            .add("pump")
            .parent("r")
            .inspectCost(0)
            .quantity(2)
            .add("seal")
            .parent("pump")
            .inspectCost(0)
            .repairCost(1)
            .quantity(500)
            .failureProbability(1e-6)
            .build();
    // Beside the known one, each of 999 seals costs 1 if it is broken.
    Uncertainty found =
        draw(pumps.given(List.of(Evidence.broken("seal"))), USUAL.withDraws(20_000));
    assertThat((found.costP05().value() - 1) / 999e-6).isCloseTo(1 / 3.0, within(0.01));
    assertThat((found.costP95().value() - 1) / 999e-6).isCloseTo(3, within(0.1));
    assertThat(found.firstStepKept().value()).isEqualTo(1);
  }

  @Test
  void withAFactorOf1EveryDrawIsToday() {
    for (long seed = 0; seed < 200; seed++) {
      RepairSystem plain = Systems.withRetests(FullRangeTrees.small(seed, 12, true), seed);
      RepairSystem system = plain.given(EvidenceTest.draw(plain, new SplittableRandom(seed)));
      Planner planner = Planner.create().withDeduction(seed % 2 == 0).withReachInside(seed % 4 < 2);
      Plan plan = planner.plan(system);
      Uncertainty found =
          planner.analyze(plan, USUAL.withFactor(1).withDraws(2)).uncertainty().orElseThrow();
      Object context = Systems.describe(plain, seed);
      found
          .costs()
          .forEach(cost -> RetestTest.assertClose(cost, plan.expectedCostGivenFault(), context));
      assertThat(found.firstStepKept().value()).as("%s", context).isEqualTo(1);
    }
  }

  @Test
  void theWidestFactorGivesFiniteProvenCostsOverTheWholeRange() {
    for (long seed = 0; seed < 150; seed++) {
      RepairSystem system = FullRangeTrees.large(seed, 20, 1_000_000);
      Uncertainty found = draw(system, USUAL.withFactor(1e6).withDraws(20));
      assertThat(found.costs())
          .as("seed %d", seed)
          .hasSize(20)
          .isSorted()
          .allMatch(Double::isFinite);
      assertThat(found.meanRegret().high()).as("seed %d", seed).isFinite();
      assertThat(found.unproven()).as("seed %d", seed).isZero();
    }
  }

  @Test
  void oneDrawSetsNoInterval() {
    Uncertainty found = draw(PAIR, USUAL.withDraws(1));
    assertThat(found.costP50())
        .isEqualTo(new Sampled(found.costs().get(0), 0, Double.POSITIVE_INFINITY));
    assertThat(found.meanRegret().high()).isInfinite();
    assertThat(analyze(Planner.create(), PAIR, USUAL.withDraws(0)).uncertainty()).isEmpty();
  }

  /** Pins the stream, so that no JDK and no change moves a saved result. */
  @Test
  void aSeedKeepsItsDraws() {
    assertThat(draw(PAIR, USUAL.withDraws(2)).costs())
        .containsExactly(1.250686721508909, 1.4050818920278632);
    assertThat(draw(PAIR, USUAL.withSeed(2))).isNotEqualTo(draw(PAIR, USUAL));
  }
}
