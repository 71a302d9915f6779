package org.repairplanner.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.repairplanner.bench.host.BenchException;
import org.repairplanner.bench.suite.Suite;
import org.repairplanner.bench.suite.SuiteRunner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "run",
    description = "Runs a suite with JMH, as mvn -pl planner-bench jmh:run does.")
final class RunCommand extends Subcommand {
  static final class Suites implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Arrays.stream(Suite.values()).map(Suite::toString).iterator();
    }
  }

  @Option(
      names = "--suite",
      paramLabel = "NAME",
      completionCandidates = Suites.class,
      description = "One of ${COMPLETION-CANDIDATES}, or all. Default: table1.")
  String suite = "table1";

  @Option(names = "--quick", arity = "0..1", description = "One short fork for each cell.")
  boolean quick;

  @Option(
      names = "--output",
      paramLabel = "DIR",
      description = "Default: results; for quick or partial runs, planner-bench/target/results.")
  @Nullable Path output;

  @Option(names = "--args", paramLabel = "TEXT", description = "Arguments for JMH.")
  String jmhArguments = "";

  @Option(
      names = "--baseline",
      paramLabel = "X",
      description =
          "A file of results, or a revision to time in turns with the working tree. A regression against it gives exit status 1, after the results are saved.")
  @Nullable String baseline;

  @Mixin Threshold threshold;
  @Mixin VerdictOutput verdicts;

  @Override
  public Integer call() throws IOException {
    SuiteRunner runner = new SuiteRunner(quick, jmhArguments, out());
    List<Suite> suites = Suite.named(suite);
    Path folder = output == null ? runner.defaultFolder() : output;
    if (baseline == null) {
      for (String option : List.of("--threshold", "--strict", "--format")) {
        if (spec.commandLine().getParseResult().hasMatchedOption(option)) {
          throw new BenchException(option + " needs a baseline");
        }
      }
      runner.run(suites, folder, cells -> {});
      return 0;
    }
    RegressionGate gate = new RegressionGate(baseline);
    List<Path> results = runner.run(suites, folder, gate::prepare);
    if (results.isEmpty()) {
      return 0;
    }
    out().println();
    int status =
        verdicts.print(gate.judge(results, runner.isPartial(), threshold.fraction, err()), this);
    if (status != 0) {
      out().flush();
      err()
          .println(
              "bench: "
                  + (status == Bench.REGRESSION
                      ? "there is a regression"
                      : "some cells have no verdict")
                  + " against "
                  + baseline
                  + "; the results are saved in "
                  + folder);
    }
    return status;
  }
}
