package org.repairplanner.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.repairplanner.bench.result.SuiteCsv;
import org.repairplanner.bench.result.TrackingFile;
import org.repairplanner.testing.Releases;

/** What a release saved still opens, whole, and its options are still there. */
class ReleasedResultsTest {
  static List<Path> savedRuns() throws IOException {
    List<Path> runs = new ArrayList<>();
    for (Path release : Releases.folders()) {
      try (Stream<Path> files = Files.list(release)) {
        files
            .filter(file -> file.toString().endsWith(".csv") && !file.endsWith("tracking.csv"))
            .sorted()
            .forEach(runs::add);
      }
    }
    return runs;
  }

  @ParameterizedTest
  @MethodSource("savedRuns")
  void everyRowIsCompared(Path file) throws IOException {
    int rows = Files.readAllLines(file).size() - 1;
    Run comparison = Run.of("compare", file, file, "--format=csv").exits(0);
    List<String> lines = comparison.out().lines().toList();
    assertThat(lines.get(0)).startsWith("cell,old,new,unit,ratio,low,high,verdict");
    assertThat(lines)
        .filteredOn(line -> line.contains("algorithm=") && line.contains(",1.000,"))
        .hasSize(rows);
    assertThat(comparison.err().lines())
        .as("only a run that was disturbed gets a warning")
        .allMatch(line -> line.contains("the run was disturbed") || line.contains("in turns"));
  }

  @ParameterizedTest
  @MethodSource("org.repairplanner.testing.Releases#folders")
  void everyRowIsPlottedAndReported(Path release, @TempDir Path folder) throws IOException {
    int rows = 0;
    for (Path saved : savedRuns()) {
      if (saved.startsWith(release)) {
        rows +=
            Files.readAllLines(Files.copy(saved, folder.resolve(saved.getFileName()))).size() - 1;
      }
    }
    assertThat(Run.of("report", "--results", folder).exits(0).err().lines())
        .allMatch(line -> line.contains("a fork never"));
    assertThat(
            Files.readString(folder.resolve("report.html"))
                .split("<td>uniform|<td>ties|<td>scaled|<td>bom|<td>common", -1))
        .hasSize(rows + 1);

    // The report draws the same figures, so one suite shows that plot saves them.
    assertThat(Run.of("plot", folder.resolve("table1.csv"), "--out", folder).exits(0).err().lines())
        .allMatch(line -> line.contains("a fork never"));
    assertThat(folder.resolve("table1.png")).isNotEmptyFile();
  }

  @ParameterizedTest
  @MethodSource("savedRuns")
  void newFilesHaveTheReleasedColumnsInTheirPlaces(Path saved) throws IOException {
    String header = Files.readAllLines(saved).get(0).replace(",paper_ms", "");
    assertThat(new String(SuiteCsv.write(List.of()), UTF_8)).startsWith(header);
  }

  @Test
  void theJsonOfARunOpensToo(@TempDir Path folder) {
    Path file = Run.RELEASED.resolveSibling("0.2.0/threads.json");
    assertThat(Run.of("compare", file, file, "--format=csv").exits(0).out().lines())
        .filteredOn(line -> line.contains("algorithm=") && line.contains(",1.000,"))
        .hasSize(10);
    assertThat(Run.of("plot", file, "--out", folder).exits(0).err()).isEmpty();
  }

  @Test
  void aPairedSeriesOpensWholeAndKeepsItsColumnsWhenARowIsAdded(@TempDir Path folder)
      throws IOException {
    List<String> saved = Files.readAllLines(Run.TRACKING);
    TrackingFile file = TrackingFile.readOrStart(Run.TRACKING);
    assertThat(file.rows()).hasSize(saved.size() - 1);
    List<String> longer =
        new String(file.with(file.rows().get(0).columns()), UTF_8).lines().toList();
    assertThat(longer).hasSize(saved.size() + 1);
    for (int line = 0; line < saved.size(); line++) {
      assertThat(longer.get(line)).startsWith(saved.get(line));
    }
    Run.of("plot", Run.TRACKING, "--out", folder).exits(0);
    assertThat(folder.resolve("history-tracking.png")).isNotEmptyFile();
  }

  @ParameterizedTest
  @CsvSource({
    "run, --suite --quick --output --args --baseline --threshold --strict --format",
    "compare, --threshold --format --strict",
    "ab, --forks --cells --skip-unbuildable --threshold --format --strict --jvm-arg --scalar",
    "track, --reference --file --forks --again --cells --jvm-arg --scalar",
    "plot, --out --x",
    "history, --out --threshold --repo --format",
    "report, --results --out",
    "local-search, --networks"
  })
  void everyOptionIsStillThere(String command, String options) {
    assertThat(Run.of(command, "--help").exits(0).out().split("[^-a-z]", -1))
        .contains(options.split(" ", -1));
  }
}
