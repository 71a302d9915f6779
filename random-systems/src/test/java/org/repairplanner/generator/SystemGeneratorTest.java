package org.repairplanner.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.repairplanner.planner.Action;
import org.repairplanner.planner.Component;
import org.repairplanner.planner.Plan;
import org.repairplanner.planner.Planner;
import org.repairplanner.planner.RepairSystem;

class SystemGeneratorTest {
  /** These values are the stability promise. If one changes, the generator is at fault. */
  @ParameterizedTest
  @CsvSource({
    "UNIFORM, false, -6674468966176315511",
    "SCALED, false, -6336726701148201783",
    "TIES, false, 2817370870855003653",
    "UNIFORM, true, -6398153652495515949",
    "SCALED, true, -7959642997541824302",
    "TIES, true, 6772026369618460848"
  })
  void aSeedKeepsItsSystem(Profile profile, boolean ragged, long expected) {
    long checksum = 0;
    for (Component c :
        SystemGenerator.of(4, 4, profile).withRagged(ragged).generate(42).components()) {
      checksum = 31 * checksum + c.id().hashCode() + c.children().size();
      for (double value :
          new double[] {
            c.replaceCost().orElse(-1),
            c.inspectCost().orElse(-1),
            c.isAssembly() ? -1 : c.failureProbability()
          }) {
        checksum = 31 * checksum + Double.doubleToLongBits(value);
      }
    }
    assertThat(checksum).isEqualTo(expected);
  }

  /** A generator checks its size when it is made, and builds nothing until it is asked. */
  @Test
  void theLimitIsTwentyFiveMillionComponents() {
    assertThat(SystemGenerator.of(24_999_999, 1, Profile.UNIFORM)).isNotNull();
    assertThatThrownBy(() -> SystemGenerator.of(25_000_000, 1, Profile.UNIFORM))
        .hasMessageContaining("25,000,000");
  }

  @Test
  void depthCountsEdges() {
    RepairSystem system = SystemGenerator.of(5, 5, Profile.UNIFORM).generate(1);
    assertThat(system.assemblyCount()).isEqualTo(781);
    assertThat(system.size() - system.assemblyCount()).isEqualTo(3125);
  }

  @Test
  void drawsFromTheIntervalsGiven() {
    RepairSystem system =
        SystemGenerator.of(200, 1, Profile.UNIFORM)
            .withReplaceCost(new Interval(7, 8))
            .withInspectCost(new Interval(2, 3))
            .withFailureProbability(new Interval(0.4, 0.5))
            .generate(5);
    assertThat(system.root().children())
        .allSatisfy(
            part -> {
              assertThat(part.replaceCost().orElseThrow()).isBetween(7.0, 8.0);
              assertThat(part.inspectCost().orElseThrow()).isBetween(2.0, 3.0);
              assertThat(part.failureProbability()).isBetween(0.4, 0.5);
            })
        .extracting(Component::failureProbability)
        .doesNotHaveDuplicates();
  }

  @Test
  void scaledPlansMixActionsAtEveryLevel() {
    Map<Integer, Set<Action>> actions = new TreeMap<>();
    for (long seed = 0; seed < 10; seed++) {
      RepairSystem system = SystemGenerator.of(5, 5, Profile.SCALED).generate(seed);
      assertThat(system.root().failureProbability()).isBetween(0.3, 0.5);
      Plan plan = Planner.create().plan(system);
      List<Component> level = List.of(system.root());
      for (int depth = 0; depth < 5; depth++) {
        Set<Action> seen = actions.computeIfAbsent(depth, key -> EnumSet.noneOf(Action.class));
        level.forEach(
            assembly -> plan.procedure(assembly).steps().forEach(step -> seen.add(step.action())));
        level = level.stream().flatMap(assembly -> assembly.children().stream()).toList();
      }
    }
    assertThat(actions.values())
        .hasSize(5)
        .containsOnly(EnumSet.of(Action.REPLACE, Action.INSPECT));
  }

  @Test
  void raggedTreesVaryInWidth() {
    Set<Integer> widths = new HashSet<>();
    SystemGenerator.of(3, 7, Profile.SCALED)
        .withRagged(true)
        .generate(2)
        .components()
        .forEach(c -> widths.add(c.children().size()));
    assertThat(widths).containsExactlyInAnyOrder(0, 1, 2, 3, 4, 5);
  }

  @Test
  void refusesBadSettings() {
    assertThatThrownBy(() -> SystemGenerator.of(0, 3, Profile.TIES))
        .hasMessageContaining("at least 1");
    assertThatThrownBy(() -> SystemGenerator.of(Integer.MAX_VALUE, 99, Profile.TIES))
        .hasMessageContaining("limit");
    assertThatThrownBy(() -> new Interval(2, 1)).hasMessageContaining("low <= high");
  }
}
