package org.repairplanner.bench.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.repairplanner.bench.host.Repository;
import org.repairplanner.bench.result.Measurement;
import org.repairplanner.bench.result.ResultFile;

class SuiteRunnerTest {
  private static final Fork FORK = new Fork(List.of(1.0, 3.0), 64, "scalar", "VM 17");

  @TempDir Path folder;

  private final StringWriter out = new StringWriter();

  private SuiteRunner runner(String arguments) {
    System.setProperty("java.awt.headless", "true");
    return new SuiteRunner(false, arguments, new PrintWriter(out, true));
  }

  @Test
  void table1HasEveryCellWithItsForksAndThePapersTime() throws IOException {
    runner("-f 2").run(List.of(Suite.TABLE1), folder, cell -> FORK);
    List<Measurement> rows = ResultFile.read(folder.resolve("table1.csv")).rows();
    assertThat(rows)
        .hasSize(27)
        .allMatch(
            row ->
                row.forks().equals(List.of(2.0, 2.0)) && row.fact("bytes_per_plan").equals("64"));
    assertThat(rows.get(26).facts())
        .containsAllEntriesOf(
            Map.of(
                "paper_ms",
                "4750",
                "leaves",
                "3125",
                "plans_per_s",
                "500",
                "ns_per_node",
                "512.033"));
    assertThat(out.toString())
        .contains("table1  54/54")
        .containsPattern("k = 5 +Srinivas, 1995 +167 +934 +4750");
    assertThat(folder.resolve("table1.svg")).isNotEmptyFile();
  }

  @Test
  void aMissingCellInALaterSuiteLeavesEarlierResultsUntouched() throws IOException {
    Path earlier = Files.writeString(folder.resolve("table1.csv"), "earlier");
    Function<Cell, Fork> launcher =
        cell -> cell.branching() == 1000 ? new Fork(List.of(), 0, "", "") : FORK;
    assertThatThrownBy(
            () -> runner("-f 1").run(List.of(Suite.TABLE1, Suite.WIDTH), folder, launcher))
        .hasMessageContaining("no result for");
    assertThat(earlier).hasContent("earlier");
    assertThat(folder.toFile().list()).hasSize(1);
  }

  @ParameterizedTest
  @EnumSource(Suite.class)
  void everySuiteGetsItsFileAndPlot(Suite suite) throws IOException {
    runner("-f 1").run(List.of(suite), folder, cell -> FORK);
    assertThat(ResultFile.read(folder.resolve(suite + ".csv")).rows())
        .hasSameSizeAs(suite.cells(false));
    assertThat(folder.resolve(suite + ".png")).isNotEmptyFile();
  }

  @Test
  void aPartialRunDoesNotReplaceTheProjectsResultsByDefault() {
    assertThat(runner("-p depth=3").defaultFolder().toString()).contains("target");
    assertThat(runner("-f 1").defaultFolder())
        .isEqualTo(Repository.current().root().resolve("results"));
  }
}
