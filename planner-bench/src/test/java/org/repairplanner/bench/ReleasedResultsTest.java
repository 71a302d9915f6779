package org.repairplanner.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a release saved still opens, whole, and its options are still there. */
class ReleasedResultsTest {
  @ParameterizedTest
  @ValueSource(strings = {"table1", "kernels", "width", "depth", "threads", "load", "dependent"})
  void everyRowIsComparedPlottedAndReported(String suite, @TempDir Path folder) throws IOException {
    Path file = Files.copy(Run.RELEASED.resolve(suite + ".csv"), folder.resolve(suite + ".csv"));
    int rows = Files.readAllLines(file).size() - 1;
    Run comparison = Run.of("compare", file, file, "--format=csv").exits(0);
    List<String> lines = comparison.out().lines().toList();
    assertThat(lines.get(0)).startsWith("cell,old,new,unit,ratio,low,high,verdict");
    assertThat(lines)
        .filteredOn(line -> line.contains("algorithm=") && line.contains(",1.000,"))
        .hasSize(rows);
    assertThat(comparison.err()).isEmpty();

    assertThat(Run.of("plot", file, "--out", folder).exits(0).err()).isEmpty();
    assertThat(folder.resolve(suite + ".png")).isNotEmptyFile();
    Run.of("report", "--results", folder).exits(0);
    assertThat(
            Files.readString(folder.resolve("report.html"))
                .split("<td>uniform|<td>ties|<td>scaled|<td>common", -1))
        .hasSize(rows + 1);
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
