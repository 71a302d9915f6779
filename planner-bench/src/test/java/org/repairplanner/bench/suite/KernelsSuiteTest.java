package org.repairplanner.bench.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class KernelsSuiteTest {
  @Test
  void withAvx512EveryShapeIsTimedOnThreePaths() {
    assertThat(algorithms(true, "bom")).containsExactly("auto", "auto-avx2", "auto-scalar");
    assertThat(algorithms(true, "ties")).filteredOn("auto-avx2"::equals).hasSize(3);
  }

  @Test
  void withoutItNoCellRepeatsAnother() {
    assertThat(algorithms(false, "bom")).containsExactly("auto", "auto-scalar");
  }

  private static List<String> algorithms(boolean hasAvx512, String profile) {
    return Suite.kernels(hasAvx512).stream()
        .filter(cell -> cell.profile().equals(profile))
        .map(cell -> cell.task().toString())
        .toList();
  }
}
