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
import org.repairplanner.bench.workload.Cell;

class SuiteRunnerTest {
  @TempDir Path folder;

  private final StringWriter out = new StringWriter();

  private static Fork launch(Cell cell) {
    return Forks.of(cell, Forks.QUIET, 1, 3);
  }

  private SuiteRunner runner(String arguments) {
    System.setProperty("java.awt.headless", "true");
    return new SuiteRunner(false, arguments, new PrintWriter(out, true));
  }

  private void run(String arguments, Function<Cell, Fork> launcher, Suite... suites)
      throws IOException {
    SuiteRunner runner = runner(arguments);
    runner.run(runner.choose(List.of(suites)), folder, Forks.launcher(launcher));
  }

  @Test
  void jmhsJsonHoldsTheSameForksAsTheCsv() throws IOException {
    run("-f 3 -p depth=6", SuiteRunnerTest::launch, Suite.TABLE1);
    List<Measurement> rows = ResultFile.read(folder.resolve("table1.json")).rows();
    assertThat(rows).hasSize(9).allMatch(row -> row.mean().forks().equals(List.of(2.0, 2.0, 2.0)));
    assertThat(Files.readString(folder.resolve("table1.json")))
        .contains("\"forks\" : 3")
        .doesNotContain("somewhere");
    assertThat(ResultFile.read(folder.resolve("table1.csv")).rows())
        .allMatch(row -> row.fact("arguments").equals("run --args '-f 3 -p depth=6'"))
        .allMatch(row -> row.fact("jvm_args").startsWith("["));
  }

  @Test
  void theReleasedColumnsKeepTheirPlaces() throws IOException {
    run("-f 1", SuiteRunnerTest::launch, Suite.TABLE1);
    assertThat(Files.readString(folder.resolve("table1.csv")))
        .startsWith(
            Files.readAllLines(Path.of("src/test/resources/released/0.1.0/table1.csv")).get(0)
                + ",steady_ms,");
  }

  @Test
  void table1HasEveryCellWithItsForksAndThePapersTime() throws IOException {
    run("-f 2", SuiteRunnerTest::launch, Suite.TABLE1);
    List<Measurement> rows = ResultFile.read(folder.resolve("table1.csv")).rows();
    assertThat(rows)
        .hasSize(27)
        .allMatch(
            row ->
                row.mean().forks().equals(List.of(2.0, 2.0))
                    && row.steady().forks().equals(List.of(1.0, 1.0))
                    && row.fact("bytes_per_plan").equals("64"));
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
        .contains("54/54")
        .containsPattern(
            "5 +5 +3125 +4.75 s +1 ms ±0% +1 ms ±0% +1× ±0% +1 ms ±0% +1× ±0%\n\nWrote 4")
        .doesNotContain("Warning");
    assertThat(folder.resolve("table1.svg")).isNotEmptyFile();
  }

  @Test
  void aMissingCellInALaterSuiteLeavesEarlierResultsUntouched() throws IOException {
    Path earlier = Files.writeString(folder.resolve("table1.csv"), "earlier");
    Function<Cell, Fork> launcher =
        cell -> cell.branching() == 1000 ? Forks.of(cell, Forks.QUIET) : launch(cell);
    assertThatThrownBy(() -> run("-f 1", launcher, Suite.TABLE1, Suite.WIDTH))
        .hasMessageContaining("no result for");
    assertThat(earlier).hasContent("earlier");
    assertThat(folder.toFile().list()).hasSize(1);
  }

  @ParameterizedTest
  @EnumSource(Suite.class)
  void everySuiteGetsItsFileAndPlot(Suite suite) throws IOException {
    run("-f 1", SuiteRunnerTest::launch, suite);
    assertThat(ResultFile.read(folder.resolve(suite + ".csv")).rows())
        .hasSameSizeAs(suite.cells(false));
    assertThat(folder.resolve(suite + ".png")).isNotEmptyFile();
    assertThat(out.toString().lines())
        .allMatch(line -> line.length() <= 100 || line.contains("" + folder));
  }

  @Test
  void aMachineThatIsNeverQuietIsNamedOnce() throws IOException {
    run("-f 1", cell -> Forks.of(cell, Forks.facts(1000, 5), 1), Suite.TABLE1, Suite.THREADS);
    assertThat(out.toString()).containsOnlyOnce("hardly ever quiet").contains("bench ab HEAD");
  }

  @Test
  void aPartialOrProfiledRunDoesNotReplaceTheProjectsResultsByDefault() {
    Path elsewhere = Repository.current().outputFolder("results");
    assertThat(runner("-p depth=3").defaultFolder()).isEqualTo(elsewhere);
    assertThat(runner("-prof gc").defaultFolder()).isEqualTo(elsewhere);
    assertThat(new Repository(Path.of("..")).outputFolder("results"))
        .isEqualTo(Path.of("../planner-bench/target/results"));
    assertThat(new Repository(folder).outputFolder("results"))
        .isEqualTo(folder.resolve("bench-results"));
    assertThat(runner("-f 1").defaultFolder())
        .isEqualTo(Repository.current().root().resolve("results"));
  }

  @Test
  void aPlotThatFailsIsAWarningAndLosesNoResult() throws IOException {
    Files.createDirectory(folder.resolve("table1.png"));
    run("-f 1", SuiteRunnerTest::launch, Suite.TABLE1, Suite.THREADS);
    assertThat(out.toString()).contains("Warning: table1.csv is saved, but the charts were not");
    assertThat(folder.toFile().list()).contains("table1.csv", "table1.json", "threads.png");
  }
}
