package org.repairplanner.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class GivenPlanTest {
  private final RepairSystem system =
      RepairSystem.builder()
          .add("a")
          .replaceCost(10)
          .inspectCost(2)
          .repairCost(6)
          .failureProbability(0.5)
          .add("b")
          .replaceCost(20)
          .failureProbability(0.2)
          .build();
  private final Component a = system.find("a").orElseThrow();
  private final Component b = system.find("b").orElseThrow();

  private Plan plan(Step... steps) {
    return Plan.of(system, assembly -> List.of(steps));
  }

  @Test
  void pricesPlansByEquations7And10And11() {
    Oracles.assertClose(
        plan(Step.replace(b), Step.replace(a)).expectedCost(), 20 * 0.6 + 10 * 0.5, "7");
    Plan inspecting = plan(Step.inspect(a), Step.replace(b));
    Oracles.assertClose(inspecting.expectedCost(), 2 * 0.6 + 6 * 0.5 + 20 * 0.2, "10");
    Oracles.assertClose(inspecting.expectedCostGivenFault(), 8.2 / 0.6, "11");
    assertThat(inspecting.isOptimal()).isFalse();
  }

  @Test
  void shuffledPlansCostWhatWalkingThemSpends() {
    for (long seed = 0; seed < 60; seed++) {
      RepairSystem tree = Systems.tree(seed, 3);
      Plan best = Planner.create().plan(tree);
      Random random = new Random(seed);
      Plan shuffled =
          Plan.of(
              tree,
              assembly -> {
                List<Step> steps = new ArrayList<>(best.procedure(assembly).steps());
                Collections.shuffle(steps, random);
                return steps;
              });
      Oracles.assertClose(
          shuffled.expectedCostGivenFault(), Oracles.walk(shuffled, tree.root()), seed);
      assertThat(shuffled.expectedCost()).isGreaterThanOrEqualTo(best.expectedCost() * (1 - 1e-12));
    }
  }

  @Test
  void refusesPlansThatCannotBeFollowed() {
    assertThatThrownBy(() -> plan()).hasMessageContaining("cannot be replaced");
    assertThatThrownBy(() -> plan(Step.replace(a))).hasMessageContaining("'b' has a quantity of 1");
    assertThatThrownBy(() -> plan(Step.inspect(b))).hasMessageContaining("cannot be inspected");
    assertThatThrownBy(() -> plan(Step.replace(system.root()))).hasMessageContaining("not a child");
    assertThatThrownBy(() -> plan(Step.replace(a), Step.replace(a)))
        .hasMessageContaining("two steps");
    assertThatThrownBy(() -> plan(new Step(a, Action.REPAIR, 1), Step.replace(b)))
        .hasMessageContaining("last suspect");
  }

  @Test
  void stepsMayPassIntoASubassemblyThatIsNotSealed() {
    SystemBuilder builder = RepairSystem.builder().add("root");
    builder.add("open").parent("root").quantity(2).replaceCost(50);
    builder.add("shut").parent("open").replaceCost(10).sealed(true);
    builder.add("part").parent("shut").replaceCost(1).failureProbability(0.5);
    RepairSystem nested = builder.build();
    Component open = nested.find("open").orElseThrow();
    Component shut = nested.find("shut").orElseThrow();
    Function<List<Step>, Plan> given =
        steps -> Plan.of(nested, c -> c.equals(nested.root()) ? steps : List.of());
    Step both = new Step(shut, Action.REPLACE, 2);
    Oracles.assertClose(given.apply(List.of(both)).expectedCost(), 10 * 0.75 + 10 * 0.5, "both");
    assertThatThrownBy(() -> given.apply(List.of(Step.replace(shut))))
        .hasMessageContaining("quantity of 2 but steps for 1");
    assertThatThrownBy(() -> given.apply(List.of(both, Step.replace(open))))
        .hasMessageContaining("'open' has a step, and so has");
    assertThatThrownBy(
            () ->
                given.apply(
                    List.of(new Step(nested.find("part").orElseThrow(), Action.REPLACE, 2))))
        .hasMessageContaining("'shut', which is sealed");
  }
}
