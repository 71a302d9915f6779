package org.repairplanner.bench.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openjdk.jmh.runner.options.Options;
import org.repairplanner.bench.workload.Cell;
import org.repairplanner.bench.workload.Task;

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

  /** An early Skylake has 512-bit vectors only if the user asks, which must not reach auto-avx2. */
  @ParameterizedTest
  @ValueSource(strings = {"-jvmArgs", "-jvmArgsAppend"})
  void theUsersVectorsReachEveryPathButTheNarrowOne(String option) {
    String users = option + "=-XX:UseAVX=3";
    assertThat(vectorFlags(Task.AUTO, users)).endsWith("-XX:UseAVX=3");
    assertThat(vectorFlags(Task.AUTO_AVX2, users)).endsWith("-XX:UseAVX=3", "-XX:UseAVX=2");
  }

  /** In the order in which the fork gets them, so the last wins. */
  private static List<String> vectorFlags(Task task, String users) {
    Options options =
        new JmhLauncher(new JmhArguments(users), true, log -> {})
            .options(Cell.of(task, "uniform", 5, 5), 0);
    return Stream.of(options.getJvmArgsPrepend(), options.getJvmArgs(), options.getJvmArgsAppend())
        .flatMap(flags -> flags.get().stream())
        .filter(flag -> flag.contains("UseAVX"))
        .toList();
  }

  private static List<String> algorithms(boolean hasAvx512, String profile) {
    return Suite.kernels(hasAvx512).stream()
        .filter(cell -> cell.profile().equals(profile))
        .map(cell -> cell.task().toString())
        .toList();
  }
}
