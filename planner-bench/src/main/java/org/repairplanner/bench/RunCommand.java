package org.repairplanner.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.repairplanner.bench.suite.Suite;
import org.repairplanner.bench.suite.SuiteRunner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "run",
    description = "Runs a suite with JMH, as mvn -pl planner-bench jmh:run does.")
final class RunCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Option(
      names = "--suite",
      paramLabel = "NAME",
      description = "table1 (default), kernels, width, depth, threads, load, dependent or all.")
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

  @Override
  public Integer call() throws IOException {
    SuiteRunner runner = new SuiteRunner(quick, jmhArguments, spec.commandLine().getOut());
    runner.run(Suite.named(suite), output == null ? runner.defaultFolder() : output);
    return 0;
  }
}
