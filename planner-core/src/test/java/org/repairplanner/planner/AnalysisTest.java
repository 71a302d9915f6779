package org.repairplanner.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.repairplanner.planner.RetestTest.assertClose;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.repairplanner.analysis.Analysis;
import org.repairplanner.analysis.AnalysisOptions;
import org.repairplanner.analysis.Estimate;
import org.repairplanner.analysis.Sensitivity;
import org.repairplanner.analysis.Spending;
import org.repairplanner.fact.Attribute;
import org.repairplanner.fact.Evidence;

/** The exact parts of an analysis: the spending, and the estimates. */
class AnalysisTest {
  private static final AnalysisOptions NO_DRAWS = AnalysisOptions.defaults().withDraws(0);

  static Analysis analyze(Planner planner, RepairSystem system, AnalysisOptions options) {
    return planner.analyze(planner.plan(system), options);
  }

  @ParameterizedTest
  @ValueSource(strings = {"what-if-0.csv", "what-if-1.csv"})
  void agreesWithTheReferenceSolver(String file) throws IOException {
    Analysis analysis = analyze(Planner.create(), ReferenceCasesTest.read(file), NO_DRAWS);
    List<String[]> components = rows("what-if-components.csv", file);
    assertThat(analysis.spending()).hasSameSizeAs(components);
    for (String[] row : components) {
      Spending spent =
          analysis.spending().stream().filter(s -> s.id().equals(row[1])).findAny().orElseThrow();
      assertCells(
          row,
          spent.inspections(),
          spent.replacements(),
          spent.repairs(),
          spent.retests(),
          spent.cost());
    }
    List<String[]> estimates = rows("what-if-estimates.csv", file);
    List<Estimate> left = new ArrayList<>(analysis.estimates());
    for (String[] row : estimates) {
      Estimate estimate =
          left.stream()
              .filter(e -> e.id().equals(row[1]) && e.attribute().toString().equals(row[2]))
              .findAny()
              .orElseThrow();
      left.remove(estimate);
      Sensitivity low = estimate.low().orElseThrow();
      Sensitivity high = estimate.high().orElseThrow();
      assertCells(row, low.cost(), low.regret(), high.cost(), high.regret());
    }
    assertThat(left).isEmpty();
  }

  private static List<String[]> rows(String table, String file) throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/cases", table)).stream()
        .filter(line -> line.startsWith(file))
        .map(line -> line.split(",", -1))
        .toList();
  }

  /** Compares with the last cells of the row. */
  private static void assertCells(String[] row, double... values) {
    for (int i = 0; i < values.length; i++) {
      double expected = Double.parseDouble(row[row.length - values.length + i]);
      assertThat(values[i])
          .as(String.join(",", row))
          .isCloseTo(expected, within(1e-9 * (1 + expected)));
    }
  }

  @Test
  void spendingIsWhatFollowingThePlanThroughEveryFaultCounts() {
    for (long seed = 0; seed < 400; seed++) {
      RepairSystem plain = Systems.withRetests(FullRangeTrees.small(seed, 6, true), seed);
      RepairSystem system = plain.given(evidence(plain, seed));
      Planner planner = planner(seed);
      Plan plan = planner.plan(system);
      List<Spending> spending = planner.analyze(plan, NO_DRAWS).spending();
      Object context = Systems.describe(plain, seed + " " + system.evidence());
      assertThat(spending).hasSize(plain.size());
      assertClose(
          spending.stream().mapToDouble(Spending::cost).sum(),
          plan.expectedCostGivenFault(),
          context);
      for (Component component : plain.components()) {
        Spending spent = spending.get(component.index());
        assertThat(spent.id()).isEqualTo(component.id());
        if (EvidenceTest.hasNoRareFault(system)) {
          assertClose(
              spent.inspections(),
              FaultWalk.count(plan, spent.id(), Attribute.INSPECT_COST),
              context);
          assertClose(
              spent.replacements(),
              FaultWalk.count(plan, spent.id(), Attribute.REPLACE_COST),
              context);
          assertClose(
              spent.repairs(), FaultWalk.count(plan, spent.id(), Attribute.REPAIR_COST), context);
          assertClose(
              spent.retests(), FaultWalk.count(plan, spent.id(), Attribute.RETEST_COST), context);
        }
      }
    }
  }

  @Test
  void eachEstimateIsTheOptimumAndTheWalkOfASystemBuiltWithThatValue() {
    int withRegret = 0;
    for (long seed = 0; seed < 300; seed++) {
      RepairSystem plain = Systems.withRetests(FullRangeTrees.small(seed, 6, true), seed);
      List<Evidence> known = evidence(plain, seed);
      Planner planner = planner(seed);
      Plan plan = planner.plan(plain.given(known));
      double factor = new double[] {3, 1.01, 40, 1e6, 1}[(int) (seed % 5)];
      for (Estimate estimate :
          planner.analyze(plan, NO_DRAWS.withFactor(factor).withCostFactor(factor)).estimates()) {
        for (boolean up : new boolean[] {false, true}) {
          Sensitivity result = (up ? estimate.high() : estimate.low()).orElseThrow();
          Object context = Systems.describe(plain, seed + " " + known + " " + up + " " + estimate);
          double moved = moved(estimate.attribute(), estimate.value(), up ? factor : 1 / factor);
          assertClose(result.value(), moved, context);
          if (moved > 1e30) {
            continue;
          }
          RepairSystem changed = changed(plain, estimate, up ? factor : 1 / factor).given(known);
          assertThat(result.proven()).as("%s", context).isTrue();
          assertClose(
              result.cost(),
              new CutOracle(plan.allowsReachInside(), plan.allowsDeduction())
                  .optimum(changed.root()),
              context);
          if (EvidenceTest.hasNoRareFault(changed)) {
            assertClose(result.cost() + result.regret(), FaultWalk.cost(plan, changed), context);
          }
          withRegret += result.regret() > 0 ? 1 : 0;
        }
      }
    }
    assertThat(withRegret).isGreaterThan(500);
  }

  private static Planner planner(long seed) {
    return Planner.create().withDeduction(seed % 2 == 0).withReachInside(seed % 4 < 2);
  }

  private static List<Evidence> evidence(RepairSystem system, long seed) {
    return seed % 3 == 0 ? EvidenceTest.draw(system, new SplittableRandom(seed)) : List.of();
  }

  private static double moved(Attribute attribute, double value, double factor) {
    if (attribute != Attribute.FAILURE_PROBABILITY || value == 0) {
      return value * factor;
    }
    return Math.max(1e-300, -Math.expm1(factor * Math.log1p(-value)));
  }

  private static RepairSystem changed(RepairSystem system, Estimate estimate, double factor) {
    SystemBuilder builder = RepairSystem.builder();
    for (Component component : system.components()) {
      Systems.addAlike(
          builder,
          component,
          component.id(),
          (attribute, value) ->
              component.id().equals(estimate.id()) && attribute == estimate.attribute()
                  ? Math.min(1e30, moved(attribute, value, factor))
                  : value);
      component.parent().ifPresent(parent -> builder.parent(parent.id()));
    }
    return builder.build();
  }

  @Test
  void aPlanOfYourOwnHasItsRegretAsItStands() {
    RepairSystem system =
        RepairSystem.builder()
            .add("r")
            .add("dear")
            .parent("r")
            .replaceCost(100)
            .failureProbability(0.5)
            .add("cheap")
            .parent("r")
            .replaceCost(1)
            .failureProbability(0.5)
            .build();
    Plan own = Plan.of(system, root -> root.children().stream().map(Step::replace).toList());
    assertThatThrownBy(() -> Planner.create().analyze(own, NO_DRAWS))
        .hasMessageContaining("must allow the same");
    Analysis analysis = planner(0).analyze(own, NO_DRAWS.withFactor(1));
    // 100 + 2/3 against 1 + 200/3.
    assertThat(analysis.estimates().get(0).regret()).isCloseTo(33, within(1e-12));
  }

  @Test
  void optionsOutsideTheirRangeAreRefused() {
    for (double factor : new double[] {0.999, -3, Double.NaN, 1.1e6}) {
      assertThatThrownBy(() -> NO_DRAWS.withFactor(factor)).hasMessageContaining("from 1 to 1e6");
      assertThatThrownBy(() -> NO_DRAWS.withCostFactor(factor)).hasMessageContaining("from 1 to");
    }
    assertThatThrownBy(() -> NO_DRAWS.withDraws(-1)).hasMessageContaining("from 0 to 1,000,000");
    assertThatThrownBy(() -> NO_DRAWS.withDraws(1_000_001)).hasMessageContaining("draws");
  }
}
