package org.repairplanner.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.repairplanner.fact.Evidence;

/** Answers from an independent solver, in {@code cases/*expected.csv}. */
@Tag("kernel")
class ReferenceCasesTest {
  private static final Path CASES = Path.of("src/test/resources/cases");

  static Stream<Arguments> cases() throws IOException {
    return Files.readAllLines(CASES.resolve("expected.csv")).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .filter(cells -> cells[1].isEmpty())
        .map(cells -> Arguments.of(cells[0], cells[2], cells[3], cells[4]));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void matchesTheReference(String file, double probability, double cost, String withDeduce)
      throws IOException {
    RepairSystem system = read(file);
    Oracles.assertClose(system.root().failureProbability(), probability, file);
    if (file.startsWith("wide")) {
      Plan plan = Planner.create().plan(system);
      assertThat(plan.isOptimal()).isTrue();
      Oracles.assertClose(plan.expectedCostGivenFault(), cost, file);
      Oracles.assertClose(
          Plan.of(system, c -> plan.procedure(c).steps()).expectedCostGivenFault(), cost, file);
      assertThat(Planner.create().withDeduction(true).plan(system).isOptimal()).isTrue();
      return;
    }
    for (boolean deduce : new boolean[] {false, true}) {
      double expected = deduce ? Double.parseDouble(withDeduce) : cost;
      Oracles.assertClose(Oracles.optimum(system.root(), deduce), expected, "oracle");
      for (Algorithm algorithm : Algorithm.values()) {
        Plan plan = Planner.create().withAlgorithm(algorithm).withDeduction(deduce).plan(system);
        assertThat(plan.isOptimal()).isTrue();
        Oracles.assertClose(plan.expectedCostGivenFault(), expected, algorithm);
        Oracles.assertClose(plan.expectedCost(), expected * probability, algorithm);
        Oracles.assertClose(Oracles.walk(plan, system.root()), expected, algorithm);
      }
    }
  }

  static Stream<Arguments> cuts() throws IOException {
    return Files.readAllLines(CASES.resolve("cuts-expected.csv")).stream()
        .skip(1)
        .map(line -> Arguments.of((Object[]) line.split(",", -1)));
  }

  @ParameterizedTest
  @MethodSource("cuts")
  void matchesTheReferenceOverCuts(String file, String plain, String reaching, String withDeduce)
      throws IOException {
    RepairSystem system = read(file);
    Planner reach = Planner.create().withReachInside(true);
    List<Planner> planners = List.of(Planner.create(), reach, reach.withDeduction(true));
    List<String> costs = List.of(plain, reaching, withDeduce);
    for (int i = 0; i < (withDeduce.isEmpty() ? 2 : 3); i++) {
      Plan plan = planners.get(i).plan(system);
      assertThat(plan.isOptimal()).isTrue();
      assertThat(plan.expectedCostGivenFault())
          .isCloseTo(Double.parseDouble(costs.get(i)), withinPercentage(1e-9));
    }
  }

  static Stream<List<String>> whatIfs() throws IOException {
    return Files.readAllLines(CASES.resolve("what-if-expected.csv")).stream()
        .skip(1)
        .map(line -> List.of(line.split(",", -1)));
  }

  @ParameterizedTest
  @MethodSource("whatIfs")
  void matchesTheReferenceWithRetests(List<String> row) throws IOException {
    RepairSystem system = read(row.get(0));
    for (Algorithm algorithm : Algorithm.values()) {
      Planner planner = Planner.create().withAlgorithm(algorithm);
      assertAgrees(planner.plan(system).expectedCostGivenFault(), row.get(1));
      assertAgrees(planner.withDeduction(true).plan(system).expectedCostGivenFault(), row.get(2));
    }
    assertAgrees(
        Planner.create().withReachInside(true).plan(system).expectedCostGivenFault(), row.get(3));
    assertAgrees(Baseline.INSPECT_LIKELIEST_FIRST.costGivenFault(system), row.get(4));
    assertAgrees(Baseline.INSPECT_BY_RATIO.costGivenFault(system), row.get(5));
  }

  @ParameterizedTest
  @MethodSource("whatIfs")
  void matchesTheReferenceWithEvidence(List<String> row) throws IOException {
    RepairSystem system = read(row.get(0));
    Evidence ok = Evidence.ok(row.get(6));
    Evidence broken = Evidence.broken(row.get(8));
    Map.of(7, List.of(ok), 9, List.of(broken), 10, List.of(ok, broken))
        .forEach(
            (column, evidence) -> {
              for (Algorithm algorithm : Algorithm.values()) {
                Plan plan = Planner.create().withAlgorithm(algorithm).plan(system.given(evidence));
                assertAgrees(plan.expectedCostGivenFault(), row.get(column));
              }
            });
  }

  private static void assertAgrees(double cost, String reference) {
    assertThat(cost).isCloseTo(Double.parseDouble(reference), withinPercentage(1e-7));
  }

  static RepairSystem read(String file) throws IOException {
    List<String> lines = Files.readAllLines(CASES.resolve(file));
    String[] header = lines.get(0).split(",", -1);
    SystemBuilder builder = RepairSystem.builder();
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",", -1);
      for (int i = 0; i < cells.length; i++) {
        switch (cells[i].isEmpty() ? "blank" : header[i]) {
          case "id" -> builder.add(cells[i]);
          case "parent" -> builder.parent(cells[i]);
          case "replace_cost" -> builder.replaceCost(Double.parseDouble(cells[i]));
          case "inspect_cost" -> builder.inspectCost(Double.parseDouble(cells[i]));
          case "repair_cost" -> builder.repairCost(Double.parseDouble(cells[i]));
          case "failure_probability" -> builder.failureProbability(Double.parseDouble(cells[i]));
          case "retest_cost" -> builder.retestCost(Double.parseDouble(cells[i]));
          case "sealed" -> builder.sealed(cells[i].equals("yes"));
          case "quantity" -> builder.quantity(Integer.parseInt(cells[i]));
          default -> assertThat(cells[i]).isEmpty();
        }
      }
    }
    return builder.build();
  }
}
