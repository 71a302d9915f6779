package org.repairplanner.planner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/**
 * The promise of 1e-12, over the whole documented range. {@code -Dassemblies=10000000} makes the
 * comparison with {@code gray} that long, and the other tests longer in proportion.
 */
class FullRangeTest {
  private static final long QUICK = 40_000;
  private static final long ASSEMBLIES = Long.getLong("assemblies", QUICK);

  private static LongStream seeds(long inAQuickRun) {
    return LongStream.range(0, inAQuickRun * ASSEMBLIES / QUICK).parallel();
  }

  private static Planner planner(long seed) {
    return Planner.create().withDeduction(seed % 2 == 1);
  }

  /** Whether the plan is proven and costs the optimum; or with no work, brackets it. */
  private static void check(RepairSystem system, Plan plan, double optimum, long seed) {
    Object context = Systems.describe(system, "seed " + seed);
    assertThat(plan.isOptimal()).as("%s", context).isTrue();
    Oracles.assertClose(plan.expectedCostGivenFault(), optimum, context);
    Plan hasty = planner(seed).withWorkLimit(seed % 5 * 60).plan(system);
    double slack = Oracles.tolerance(optimum);
    assertThat(optimum)
        .as("%s", context)
        .isBetween(hasty.lowerBound() - slack, hasty.expectedCostGivenFault() + slack);
  }

  private static void checkInDecimals(RepairSystem system, Planner planner, long seed) {
    DecimalOracle oracle = new DecimalOracle(system);
    Plan plan = planner.plan(system);
    double optimum = oracle.optimum(seed % 2 == 1);
    check(system, plan, optimum, seed);
    Oracles.assertClose(
        oracle.price(plan.procedure(system.root()).steps()),
        optimum,
        Systems.describe(system, "the steps of seed " + seed));
  }

  @Test
  void autoAgreesWithGray() {
    seeds(QUICK)
        .forEach(
            seed -> {
              RepairSystem system = FullRange.flat(seed, seed % 100 < 2 ? 15 : 11);
              Plan gray = planner(seed).withAlgorithm(Algorithm.GRAY).plan(system);
              check(system, planner(seed).plan(system), gray.expectedCostGivenFault(), seed);
            });
  }

  @Test
  void everyAlgorithmAgreesWithDecimalArithmetic() {
    seeds(900)
        .forEach(
            seed ->
                checkInDecimals(
                    FullRange.flat(~seed, 8),
                    planner(seed).withAlgorithm(List.of(Algorithm.values()).get((int) (seed % 3))),
                    seed));
  }

  @Test
  void wideAssembliesCostTheOptimumWithDeductionToo() {
    seeds(120)
        .forEach(
            seed -> {
              FullRange draw = new FullRange(seed);
              // Many twins of two kinds, or four children with a choice among many without.
              for (int kind = 0; kind < (seed % 4 < 2 ? 2 : 36); kind++) {
                draw.add(seed % 4 < 2 ? 25 : 1, 1, 8, kind >= 4);
              }
              checkInDecimals(draw.build(), planner(seed), seed);
            });
  }

  @Test
  void upToABillionCopiesGetTheBestCount() {
    seeds(40)
        .forEach(
            seed -> {
              int copies = (int) Math.pow(10, new SplittableRandom(~seed).nextDouble(2, 9));
              FullRange draw = new FullRange(seed).add(1, copies, copies / 6.0, false);
              checkInDecimals(
                  draw.add(1, 1, 1, false).add(1, 1, 1, false).build(), planner(seed), seed);
            });
  }

  /** About the search's power, past any oracle's reach. A few of these are like subset sum. */
  @Test
  void nearlyAllMixedWideAssembliesAreProvenWithLittleWork() {
    long unproven =
        seeds(500)
            .filter(
                seed -> {
                  FullRange draw = new FullRange(seed);
                  for (int kind = 0; kind < 80; kind++) {
                    draw.add(1 + kind % 2, 1 + kind % 3, 40, false);
                  }
                  return !planner(seed).withWorkLimit(5_000_000).plan(draw.build()).isOptimal();
                })
            .count();
    assertThat(unproven).isLessThanOrEqualTo(seeds(500).count() / 100);
  }

  @Test
  void baselinesKeepTheirDigitsWhereCostTimesProbabilityUnderflows() {
    RepairSystem system =
        RepairSystem.builder().add("a").replaceCost(3e-40).failureProbability(1e-300).build();
    for (Baseline baseline : Baseline.values()) {
      Oracles.assertClose(baseline.costGivenFault(system), 3e-40, baseline);
    }
    Oracles.assertClose(Planner.create().plan(system).expectedCostGivenFault(), 3e-40, "plan");
  }
}
