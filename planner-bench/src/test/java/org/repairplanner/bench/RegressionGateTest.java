package org.repairplanner.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.repairplanner.bench.ab.Comparison;
import org.repairplanner.bench.host.JvmFlags;
import org.repairplanner.bench.result.CellId;
import org.repairplanner.bench.result.Measurement;
import org.repairplanner.bench.result.ResultFile;
import org.repairplanner.bench.workload.Cell;

class RegressionGateTest {
  @TempDir Path folder;

  private static List<CellId> ids(Path file) {
    return ResultFile.read(file).rows().stream().map(Measurement::id).toList();
  }

  private static Comparison judge(RegressionGate gate, boolean partial, Path... written)
      throws IOException {
    return gate.judge(List.of(written), partial, 0.05, new PrintWriter(new StringWriter()));
  }

  @Test
  void aBaselineThatTheRunReplacesIsReadFirst() throws IOException {
    Path file = Files.writeString(folder.resolve("table1.csv"), new SavedRun(0).csv());
    RegressionGate gate = new RegressionGate(file.toString());
    Path otherSuite = Run.RELEASED.resolve("kernels.csv");
    Files.writeString(file, new SavedRun(1).csv());
    assertThat(judge(gate, false, otherSuite, file).hasRegression()).isFalse();
    Files.writeString(file, new SavedRun(1).slower("auto", 1.1).csv());
    assertThat(judge(gate, false, otherSuite, file).hasRegression()).isTrue();

    Files.write(file, new SavedRun(1).csv().lines().limit(4).toList());
    assertThat(judge(gate, true, file).complete()).isTrue();
    assertThat(judge(gate, false, file).complete()).isFalse();
  }

  @Test
  void aRunFailsOnARegressionAfterItsResultsAreSaved() throws IOException {
    // Growth in bytes is a regression that needs no clock.
    SavedRun lean = new SavedRun(0);
    lean.bytes = 8;
    // The forks inherit this JVM's flags, and bytes are judged only if the baseline had them too.
    String flags =
        JvmFlags.describe(
            System.getenv(), ManagementFactory.getRuntimeMXBean().getInputArguments());
    String csv =
        lean.csv().replace("\n", ",\"" + flags + "\"\n").replaceFirst(",\"\\[.*", ",jvm_args");
    Path baseline = Files.writeString(folder.resolve("lean.csv"), csv);
    Run run =
        Run.of(
            "run",
            "--quick",
            "--baseline",
            baseline,
            "--output",
            folder,
            "--args=-i 1 -p algorithm=paper -p branching=3 -p depth=5");
    assertThat(run.exits(1).out()).contains("grew");
    assertThat(run.err()).doesNotContain("only in").contains("there is a regression against");
    assertThat(ids(folder.resolve("table1.csv"))).hasSize(1);
  }

  @Test
  void aRevisionIsTimedOnTheSmallestMiddleAndLargestCells() {
    assertThat(RegressionGate.spread(ids(Run.fixture("host-1.csv"))))
        .extracting(Cell::toString)
        .hasSize(9)
        .endsWith("auto/uniform/3/3", "auto/uniform/4/4", "auto/uniform/5/5");
  }

  @Test
  void aBaselineThatCannotJudgeTheRunIsRefusedBeforeIt() throws IOException {
    try (TestRepository repository = new TestRepository(folder)) {
      repository.commit("empty.csv", "");
      Run.of("run", "--baseline=nowhere").failsWith("neither a file nor a revision");
      Run.of("run", "--baseline=").failsWith("neither a file nor a revision");
      Run.of("run", "--baseline=empty.csv").failsWith("the file is empty");
      Run.of("run", "--baseline", Run.fixture("threads.csv")).failsWith("has no cell of this run");
      Run.of("run", "--suite=dependent", "--baseline=HEAD").failsWith("give a file");
      Run.of("run", "--strict").failsWith("--strict needs a baseline");
    }
  }
}
