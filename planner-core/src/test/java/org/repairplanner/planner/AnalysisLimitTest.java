package org.repairplanner.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.repairplanner.planner.AnalysisTest.analyze;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.repairplanner.analysis.Analysis;
import org.repairplanner.analysis.AnalysisOptions;
import org.repairplanner.analysis.Estimate;
import org.repairplanner.analysis.Sensitivity;

/** How an analysis shares its work, among estimates and among threads. */
class AnalysisLimitTest {
  private static final AnalysisOptions FEW_DRAWS = AnalysisOptions.defaults().withDraws(12);

  /** One assembly of 600 whose rates span three decades, beside one of three. */
  private static RepairSystem wide() {
    SplittableRandom random = new SplittableRandom(1);
    SystemBuilder builder = RepairSystem.builder().add("r");
    builder.add("wide").parent("r").inspectCost(5).add("small").parent("r").inspectCost(5);
    for (int i = 0; i < 603; i++) {
      builder
          .add((i < 3 ? "s" : "w") + i)
          .parent(i < 3 ? "small" : "wide")
          .replaceCost(random.nextDouble(20, 200))
          .inspectCost(random.nextDouble(0.1, 2))
          .failureProbability(Math.pow(10, random.nextDouble(-5, -2)));
    }
    return builder.build();
  }

  private static RepairSystem hard() {
    SystemBuilder builder = RepairSystem.builder().add("r");
    builder.add("hard").parent("r").inspectCost(1);
    builder.add("easy").parent("r").replaceCost(9).inspectCost(2).failureProbability(0.1);
    Systems.addSubsetSum(builder, "hard", 40, 1);
    return builder.build();
  }

  @Test
  void theLimitLeavesOutDearEstimatesThatMatterLittle() {
    List<Estimate> all = analyze(Planner.create(), wide(), FEW_DRAWS).estimates();
    List<Estimate> some =
        analyze(Planner.create().withWorkLimit(20_000_000), wide(), FEW_DRAWS).estimates();
    assertThat(all).allMatch(estimate -> estimate.low().isPresent());
    List<Estimate> tried = some.stream().filter(estimate -> estimate.low().isPresent()).toList();
    assertThat(tried.size()).isBetween(100, all.size() / 4);
    assertThat(all).containsAll(tried);
    assertThat(tried)
        .containsAll(all.stream().filter(estimate -> estimate.id().startsWith("s")).toList())
        .containsAll(
            all.stream()
                .sorted(Comparator.comparingDouble(Estimate::swing).reversed())
                .limit(20)
                .toList());
  }

  @Test
  void anOrdinarySystemNeedsNoneOfTheLimit() {
    RepairSystem system = Systems.alike(1, 30, 8);
    Analysis limited = analyze(Planner.create().withWorkLimit(200_000), system, FEW_DRAWS);
    Analysis free = analyze(Planner.create(), system, FEW_DRAWS);
    assertThat(limited.estimates()).isEqualTo(free.estimates());
    assertThat(limited.uncertainty()).isEqualTo(free.uncertainty());
  }

  @Test
  void whatIsNotProvenIsMarkedAndIsNoDearerThanTodaysPlan() {
    Planner planner = Planner.create().withWorkLimit(500_000);
    Plan plan = planner.plan(hard());
    Analysis analysis = planner.analyze(plan, FEW_DRAWS.withFactor(1).withCostFactor(1));
    List<Sensitivity> results =
        analysis.estimates().stream().flatMap(e -> e.low().stream()).toList();
    assertThat(results).isNotEmpty().noneMatch(Sensitivity::proven);
    assertThat(results)
        .allMatch(result -> result.cost() <= plan.expectedCostGivenFault() * (1 + 1e-13));
    assertThat(analysis.uncertainty().orElseThrow())
        .satisfies(found -> assertThat(found.unproven()).isEqualTo(found.draws()).isBetween(1, 11));
  }

  @Test
  void anyNumberOfThreadsGivesTheSameBits() {
    List<RepairSystem> systems = new ArrayList<>(List.of(wide(), hard()));
    IntStream.range(0, 24).forEach(seed -> systems.add(FullRangeTrees.large(seed, 40, 100)));
    for (int i = 0; i < systems.size(); i++) {
      for (boolean reach : new boolean[] {false, true}) {
        Planner planner =
            Planner.create()
                .withReachInside(reach)
                .withDeduction(i % 3 == 2)
                .withWorkLimit(3_000_000);
        AnalysisOptions options = FEW_DRAWS.withFactor(i % 2 == 0 ? 3 : 1e6);
        Analysis one = analyze(planner, systems.get(i), options);
        Analysis many = analyze(planner.withThreads(5), systems.get(i), options);
        assertThat(many.estimates()).as("system %d", i).isEqualTo(one.estimates());
        assertThat(many.uncertainty()).as("system %d", i).isEqualTo(one.uncertainty());
      }
    }
  }

  @Test
  void progressRisesTo1OnTheCallersThread() {
    List<Double> seen = new ArrayList<>();
    Thread caller = Thread.currentThread();
    analyze(
        Planner.create().withThreads(3),
        wide(),
        FEW_DRAWS.withProgress(
            done -> {
              assertThat(Thread.currentThread()).isSameAs(caller);
              seen.add(done);
            }));
    assertThat(seen).hasSizeGreaterThan(2).isSorted().endsWith(1.0);
  }

  /** With a factor of 1, every thread meets a search that would not end in years. */
  @Test
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void anInterruptStopsTheHelpersToo() {
    Plan plan = Planner.create().withWorkLimit(1000).plan(InterruptTest.endless());
    Planner unlimited = Planner.create().withWorkLimit(Long.MAX_VALUE).withThreads(2);
    InterruptTest.interruptIn("UnprovenAssemblies$Pass");
    assertThatThrownBy(() -> unlimited.analyze(plan, FEW_DRAWS.withFactor(1)))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }
}
