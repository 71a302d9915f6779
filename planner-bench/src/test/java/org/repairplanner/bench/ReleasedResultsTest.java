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
import org.repairplanner.testing.Releases;

/** What a release saved still opens, whole, and its options are still there. */
class ReleasedResultsTest {
  static List<Path> savedRuns() throws IOException {
    List<Path> runs = new ArrayList<>();
    for (Path release : Releases.folders()) {
      try (Stream<Path> files = Files.list(release)) {
        files.filter(file -> file.toString().endsWith(".csv")).sorted().forEach(runs::add);
      }
    }
    return runs;
  }

  @ParameterizedTest
  @MethodSource("savedRuns")
  void everyRowIsComparedPlottedAndReported(Path saved, @TempDir Path folder) throws IOException {
    String suite = saved.getFileName().toString().replace(".csv", "");
    Path file = Files.copy(saved, folder.resolve(suite + ".csv"));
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

    assertThat(Run.of("plot", file, "--out", folder).exits(0).err().lines())
        .allMatch(line -> line.endsWith("a fork never found a quiet CPU"));
    assertThat(folder.resolve(suite + ".png")).isNotEmptyFile();
    Run.of("report", "--results", folder).exits(0);
    assertThat(
            Files.readString(folder.resolve("report.html"))
                .split("<td>uniform|<td>ties|<td>scaled|<td>bom|<td>common", -1))
        .hasSize(rows + 1);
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

  @ParameterizedTest
  @CsvSource({
    "run, --suite --quick --output --args",
    "compare, --threshold --format",
    "ab, --forks --cells --skip-unbuildable --threshold --format",
    "plot, --out --x",
    "history, --out --threshold",
    "report, --results --out",
    "local-search, --networks"
  })
  void everyOptionIsStillThere(String command, String options) {
    assertThat(Run.of(command, "--help").exits(0).out().split("[^-a-z]", -1))
        .contains(options.split(" ", -1));
  }
}
