package org.repairplanner.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.repairplanner.bench.suite.Suite;

/** The arguments for JMH, as far as they act before any fork starts. */
class RunCommandTest {
  private static List<String> cells(String suite, String arguments) {
    return Run.of("run", "--suite", suite, "--args=-l " + arguments)
        .exits(0)
        .out()
        .lines()
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          -opi 10 | -opi cannot be set
          -bs 10 | -bs cannot be set
          -wbs 10 | -wbs cannot be set
          -tg 2 | -tg cannot be set
          -t 2 | -t cannot be set
          -bm thrpt | -bm cannot be set
          -tu ns | -tu cannot be set
          -rf csv | -rf cannot be set
          -rff x | -rff cannot be set
          -lrf | -lrf cannot be set
          -e Plan | -e cannot be set
          -wmb Plan | -wmb cannot be set
          -f 0 | -f 0 cannot be set
          -foe false | -foe false cannot be set
          Plan | not by the pattern 'Plan'
          -nosuch | jmh.args:
          -p size=3 | unknown parameter 'size'
          -psize=3 | unknown parameter 'size'
          -p depth=three | whole numbers
          -p depth=3,0 | at least 1
          -p depth=3,99 | 25,000,000
          -p algorithm=auto,fast | the algorithms of plan are
          -p algorithm=paper -p branching=30 -p depth=1 | at most 24
          -prof nosuch | -prof nosuch: there is no such profiler
          -prof stack:nosuch=1 | -prof stack:
          -jvmArgs "-Xss1m | is not closed
          -o . | is a folder
          """)
  void whatCannotWorkIsRefusedByName(String arguments, String message) {
    Run.of("run", "--args=" + arguments).failsWith(message);
  }

  @Test
  void aProfiledRunMayNotReplaceTheResults() {
    Run.of("run", "--args=-prof stack", "--output=results").failsWith("may not replace");
    Run.of("run", "--args=-jvmArgs -agentlib:x", "--output=./results/")
        .failsWith("may not replace");
  }

  @Test
  void everyValueOfAParameterIsMeasuredInsideTheSuiteOrNot() {
    assertThat(cells("table1", "")).hasSize(27);
    assertThat(cells("table1", "-p depth=3,6"))
        .hasSize(18)
        .filteredOn(cell -> cell.contains("depth=6"))
        .hasSize(9);
    assertThat(cells("table1", "-p algorithm=auto -p profile=ties -p branching=40 -p depth=02"))
        .containsExactly("table1: plan algorithm=auto profile=ties branching=40 depth=2 threads=1");
    assertThat(cells("all", "-p algorithm=floor"))
        .hasSize(12)
        .allMatch(cell -> cell.startsWith("depth"));
  }

  @Test
  void anAlgorithmThatCannotTakeANewCellIsNamed() {
    assertThat(cells("width", "-p branching=40 -p profile=ties"))
        .hasSize(3)
        .anyMatch(line -> line.contains("is left out: paper takes a branching of at most 24"))
        .anyMatch(line -> line.startsWith("width: plan algorithm=auto"));
  }

  @Test
  void helpSaysWhatIsRefused() {
    assertThat(Run.of("run", "--args=-h").exits(0).out()).contains("Refused here", "-opi");
  }

  @ParameterizedTest
  @CsvSource({
    "-Xms16m -Xmx16m -Xmn4m, java.lang.OutOfMemoryError: Java heap space",
    "-XX:+Fast, Unrecognized VM option 'Fast'"
  })
  void theLastLineNamesWhyAForkFailed(String flags, String cause, @TempDir Path folder) {
    String cell = "-v SILENT -p algorithm=auto -p branching=10 -p depth=6";
    Run run =
        Run.of("run", "--output", folder, "--args=" + cell + " -jvmArgsAppend '" + flags + "'");
    assertThat(run.exits(2).err().strip()).hasLineCount(1).contains("depth=6").endsWith(cause);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void theHelpNamesEverySuite() {
    assertThat(Run.of("run", "--help").exits(0).out().split("\\W+", -1))
        .contains("table1", "reach")
        .containsAll(Stream.of(Suite.values()).map(Suite::toString).toList());
  }
}
