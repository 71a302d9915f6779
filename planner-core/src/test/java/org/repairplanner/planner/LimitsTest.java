package org.repairplanner.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each stated limit, at its value and just past it. */
class LimitsTest {
  private static SystemBuilder part() {
    return RepairSystem.builder().add("a").replaceCost(1).failureProbability(0.5);
  }

  @Test
  void values() {
    Component part =
        part()
            .replaceCost(1e30)
            .inspectCost(1e30)
            .repairCost(1e30)
            .failureProbability(1e-300)
            .quantity(1_000_000_000)
            .build()
            .root()
            .children()
            .get(0);
    assertThat(part.quantity()).isEqualTo(1_000_000_000);
    assertThat(part.failureProbability()).isEqualTo(1e-300);
    double dear = Math.nextUp(1e30);
    assertThatThrownBy(() -> part().replaceCost(dear)).hasMessageContaining("over 1e30");
    assertThatThrownBy(() -> part().inspectCost(dear)).hasMessageContaining("over 1e30");
    assertThatThrownBy(() -> part().repairCost(dear)).hasMessageContaining("over 1e30");
    assertThatThrownBy(() -> part().failureProbability(Math.nextDown(1e-300)))
        .hasMessageContaining("1e-300");
    assertThatThrownBy(() -> part().failureProbability(Math.nextUp(1.0)))
        .hasMessageContaining("[0, 1]");
    assertThatThrownBy(() -> part().quantity(1_000_000_001)).hasMessageContaining("1,000,000,000");
  }

  private static SystemBuilder billionOfBillions() {
    return part()
        .parent("box")
        .quantity(1_000_000_000)
        .add("box")
        .quantity(1_000_000_000)
        .inspectCost(1);
  }

  @Test
  void partsWithQuantitiesMultipliedOut() {
    assertThat(billionOfBillions().build().size()).isEqualTo(3);
    assertThatThrownBy(
            billionOfBillions().add("one more").replaceCost(1).failureProbability(0.5)::build)
        .hasMessageContaining("limit of 1e18");
    assertThatThrownBy(
            billionOfBillions().parent("crate").add("crate").quantity(1_000_000_000).inspectCost(1)
                ::build)
        .hasMessageContaining("limit of 1e18");
  }

  private static SystemBuilder chain(int levels) {
    SystemBuilder builder = RepairSystem.builder().add("0");
    for (int level = 1; level <= levels; level++) {
      builder.add(Integer.toString(level)).parent(Integer.toString(level - 1)).replaceCost(1);
    }
    return builder.failureProbability(0.5);
  }

  @Test
  void depth() {
    assertThat(chain(2_000_000).build().assemblyCount()).isEqualTo(2_000_000);
    assertThatThrownBy(chain(2_000_001)::build).hasMessageContaining("2,000,000 levels");
  }

  @Test
  void componentsScaledDown() {
    SystemBuilder builder = new SystemBuilder(2).add("a").add("b");
    assertThatThrownBy(() -> builder.add("c")).hasMessageContaining("25,000,000 components");
  }

  /** Widths are checked in order before any planning, so the first assembly must have passed. */
  @ParameterizedTest
  @CsvSource({"PAPER, 24", "GRAY, 28"})
  void theWidthOfAnExhaustiveAlgorithm(Algorithm algorithm, int widest) {
    SystemBuilder builder = part().parent("fits").quantity(widest);
    builder.add("fits").parent("too wide").quantity(widest + 1).inspectCost(1);
    RepairSystem system = builder.add("too wide").build();
    assertThatThrownBy(() -> Planner.create().withAlgorithm(algorithm).plan(system))
        .hasMessageStartingWith("'too wide' has " + (widest + 1));
  }
}
