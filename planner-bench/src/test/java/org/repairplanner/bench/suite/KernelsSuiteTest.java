package org.repairplanner.bench.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class KernelsSuiteTest {
  private static final String VECTORS = "--add-modules=jdk.incubator.vector";
  private static final String AVX2 = "-XX:UseAVX=2";

  @Test
  void withAvx512EveryShapeIsTimedOnThreePaths() {
    assertThat(algorithms(true, "bom")).containsExactly("auto", "auto-avx2", "auto-scalar");
    assertThat(algorithms(true, "ties")).filteredOn("auto-avx2"::equals).hasSize(3);
    assertThat(flags("auto")).contains(VECTORS).doesNotContain(AVX2);
    assertThat(flags("auto-avx2")).contains(VECTORS, AVX2);
    assertThat(flags("auto-scalar")).doesNotContain(VECTORS, AVX2);
  }

  @Test
  void withoutItNoCellRepeatsAnother() {
    assertThat(algorithms(false, "bom")).containsExactly("auto", "auto-scalar");
  }

  private static List<String> algorithms(boolean hasAvx512, String profile) {
    return Suite.kernels(hasAvx512).stream()
        .filter(cell -> cell.profile().equals(profile))
        .map(Cell::algorithm)
        .toList();
  }

  private static List<String> flags(String algorithm) {
    return ForkFlags.of(Cell.plan(algorithm, "uniform", 5, 5), Stream.empty());
  }
}
