package org.repairplanner.bench.workload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.StringWriter;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.repairplanner.dependent.FlatSystem;
import org.repairplanner.planner.Algorithm;
import org.repairplanner.planner.Component;
import org.repairplanner.planner.Plan;
import org.repairplanner.planner.Planner;
import org.repairplanner.planner.RepairSystem;
import org.repairplanner.writer.PlanFormat;
import org.repairplanner.writer.PlanReport;

/** What is timed must be right. */
class BenchmarkAnswersTest {
  /** Sets the parameters by their names, as JMH does. */
  private static <T> T with(T state, String algorithm, String profile, int branching, int depth) {
    Map<String, Object> values =
        Map.of("algorithm", algorithm, "profile", profile, "branching", branching, "depth", depth);
    try {
      for (Map.Entry<String, Object> value : values.entrySet()) {
        state.getClass().getField(value.getKey()).set(state, value.getValue());
      }
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("a parameter is missing", e);
    }
    return state;
  }

  private static double papersCost(String profile, int branching, int depth, long seed) {
    return Planner.create()
        .withAlgorithm(Algorithm.PAPER)
        .plan(Pool.generator(Cell.of(Task.AUTO, profile, branching, depth)).apply(seed))
        .expectedCostGivenFault();
  }

  @ParameterizedTest
  @CsvSource({
    "auto, uniform, 5, 4",
    "auto-scalar, ties, 4, 4",
    "gray, scaled, 3, 5",
    "paper, uniform, 3, 3",
    "auto, ties, 12, 1"
  })
  void planCyclesThroughCompletePlansOfDifferentSystems(
      String algorithm, String profile, int branching, int depth) throws IOException {
    PlanBenchmark benchmark = with(new PlanBenchmark(), algorithm, profile, branching, depth);
    benchmark.prepare();
    for (long seed = 0; seed < 3; seed++) {
      Plan plan = benchmark.operation();
      double expected = papersCost(profile, branching, depth, seed);
      assertThat(plan.expectedCostGivenFault()).isCloseTo(expected, withinPercentage(1e-7));
      assertThat(
              Plan.of(plan.system(), assembly -> plan.procedure(assembly).steps())
                  .expectedCostGivenFault())
          .isCloseTo(expected, withinPercentage(1e-7));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "auto, 3, 3, 1639",
    "paper, 3, 3, 1639",
    "paper, 5, 5, 17",
    "paper, 20, 1, 1",
    "auto, 10, 6, 1"
  })
  void theRunnerCountsThePlansThatAPassHas(String algorithm, int branching, int depth, int plans) {
    assertThat(Cell.of(Task.named(algorithm).orElseThrow(), "uniform", branching, depth).poolSize())
        .isEqualTo(plans);
    PlanBenchmark benchmark = with(new PlanBenchmark(), algorithm, "uniform", branching, depth);
    assertThat(benchmark.prepare()).isEqualTo(plans);
  }

  @Test
  void aForkRefusesALabelThatItWouldNotHonour() {
    assertThatThrownBy(with(new DependentBenchmark(), "auto", "common-cause", 8, 1)::prepare)
        .hasMessageContaining("the algorithms of dependent are [exact");
    assertThatThrownBy(with(new DependentBenchmark(), "exact", "common-cause", 8, 5)::prepare)
        .hasMessageContaining("depth 1");
  }

  @Test
  void theFloorWritesArraysOfAPlansSize() throws IOException {
    FloorBenchmark benchmark = with(new FloorBenchmark(), "floor", "uniform", 5, 3);
    benchmark.prepare();
    FloorBenchmark.Output output = benchmark.operation();
    assertThat(output.steps).hasSize(155).doesNotHaveDuplicates();
    assertThat(output.costs).hasSize(31).doesNotContain(0.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"plan", "library", "command"})
  void loadPlansTheFile(String way) throws IOException {
    LoadBenchmark benchmark = with(new LoadBenchmark(), way, "uniform", 4, 3);
    benchmark.prepare();
    assertThat(benchmark.operation())
        .isCloseTo(papersCost("uniform", 4, 3, 0), withinPercentage(1e-7));
    benchmark.tearDown();
  }

  @Test
  void analyzeDrawsAroundTodaysCost() throws IOException {
    LoadBenchmark benchmark = with(new LoadBenchmark(), "analyze", "scaled", 4, 3);
    benchmark.prepare();
    double today = papersCost("scaled", 4, 3, 0);
    assertThat(benchmark.operation()).isCloseTo(today, withinPercentage(5)).isNotEqualTo(today);
    benchmark.tearDown();
  }

  private static double runStage(String stage) throws IOException {
    LoadBenchmark benchmark = with(new LoadBenchmark(), stage, "bom", 66, 8);
    benchmark.prepare();
    double answer = benchmark.operation();
    benchmark.tearDown();
    return answer;
  }

  @Test
  void eachStageOfLoadDoesAllItsWork() throws IOException {
    RepairSystem system = BillOfMaterials.generate(0);
    double sum = 0;
    for (Component c : system.components()) {
      sum +=
          c.replaceCost().orElse(0)
              + c.inspectCost().orElse(0)
              + (c.isAssembly() ? 0 : c.failureProbability())
              + (c.quantity() > 1 ? c.quantity() : 0);
    }
    assertThat(runStage("parse")).isCloseTo(sum, withinPercentage(1e-10));
    assertThat(List.of(runStage("read"), runStage("build")))
        .containsOnly(system.root().failureProbability());
    for (PlanFormat format : List.of(PlanFormat.JSON, PlanFormat.TEXT)) {
      StringWriter text = new StringWriter();
      format.write(PlanReport.of(Planner.create().plan(system)), text);
      assertThat(runStage(format == PlanFormat.JSON ? "write" : "write-text"))
          .isEqualTo(text.toString().length());
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 1, 2})
  void aBillOfMaterialsHasTheShapeThatItsCellSays(long seed) {
    RepairSystem system = Pool.generator(Cell.of(Task.AUTO, "bom", 66, 8)).apply(seed);
    List<Component> all = StreamSupport.stream(system.components().spliterator(), false).toList();
    assertThat(all)
        .hasSize((int) Cell.of(Task.AUTO, "bom", 66, 8).nodes())
        .anyMatch(c -> c.quantity() == 24);
    Map<Integer, Long> widths =
        all.stream()
            .collect(Collectors.groupingBy(c -> c.children().size(), Collectors.counting()));
    assertThat(widths)
        .containsEntry(0, Cell.of(Task.AUTO, "bom", 66, 8).leaves())
        .containsKey(66)
        .doesNotContainKey(67);
    assertThat(widths.get(1)).isBetween(190L, 210L);
    Plan plan = Planner.create().plan(system);
    assertThat(plan.isOptimal()).isTrue();
    assertThat(
            Plan.of(system, assembly -> plan.procedure(assembly).steps()).expectedCostGivenFault())
        .isCloseTo(plan.expectedCostGivenFault(), withinPercentage(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"exact", "inference-each", "local-search"})
  void dependentOrdersAreWhatEachMethodPromises(String method) throws IOException {
    DependentBenchmark benchmark = with(new DependentBenchmark(), method, "common-cause", 8, 1);
    benchmark.prepare();
    CommonCauses causes = CommonCauses.generate(8, 0);
    FlatSystem system = FlatSystem.of(causes.costs(), causes.model());
    List<Integer> order = benchmark.operation();
    assertThat(IntStream.range(0, 7)).noneMatch(place -> system.swapImproves(order, place));
    if (!method.equals("local-search")) {
      assertThat(order).isEqualTo(system.plan().components());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"reach", "reach-deduce"})
  void reachGivesCompletePlansThatBeatThePapers(String algorithm) {
    PlanBenchmark benchmark = with(new PlanBenchmark(), algorithm, "scaled", 5, 3);
    benchmark.prepare();
    Plan plan = benchmark.operation();
    assertThat(plan.allowsDeduction()).isEqualTo(algorithm.endsWith("deduce"));
    assertThat(
            Plan.of(plan.system(), assembly -> plan.procedure(assembly).steps())
                .expectedCostGivenFault())
        .isCloseTo(plan.expectedCostGivenFault(), withinPercentage(1e-7))
        .isLessThan(0.9 * papersCost("scaled", 5, 3, 0));
  }

  @Test
  void aSymptomMovesTheCostAndRulesNothingOut() {
    PlanBenchmark benchmark = with(new PlanBenchmark(), "symptom", "scaled", 5, 3);
    benchmark.prepare();
    RepairSystem plain = Pool.generator(Cell.of(Task.AUTO, "scaled", 5, 3)).apply(0);
    Plan plan = Work.of(Cell.of(Task.SYMPTOM, "scaled", 5, 3), plain).plan().apply(0);
    assertThat(((Plan) benchmark.operation()).expectedCostGivenFault())
        .isEqualTo(plan.expectedCostGivenFault())
        .isNotEqualTo(Planner.create().plan(plain.justFailed()).expectedCostGivenFault());
    assertThat(plan.system().components()).allMatch(each -> each.failureProbability() > 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"change", "evidence", "change-reach"})
  void aChangeGivesANewCostAndTheOneThatAFreshPlanHas(String algorithm) {
    ReplanBenchmark benchmark = with(new ReplanBenchmark(), algorithm, "scaled", 4, 3);
    Task task = Task.named(algorithm).orElseThrow();
    assertThat(benchmark.prepare()).isEqualTo(Cell.of(task, "scaled", 4, 3).poolSize());
    Work twin =
        Work.of(
            Cell.of(task, "scaled", 4, 3),
            Pool.generator(Cell.of(Task.AUTO, "scaled", 4, 3)).apply(0));
    Planner planner = Planner.create().withReachInside(algorithm.endsWith("reach"));
    Set<Double> costs = new HashSet<>();
    for (int turn = 0; turn < 20; turn++) {
      double cost = benchmark.operation();
      RepairSystem changed = twin.plan().apply(turn % twin.inputs()).system();
      assertThat(cost)
          .isCloseTo(planner.plan(changed).expectedCostGivenFault(), withinPercentage(1e-9));
      costs.add(cost);
    }
    assertThat(costs).hasSizeGreaterThan(8);
  }
}
