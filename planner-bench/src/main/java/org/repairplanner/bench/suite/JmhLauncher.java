package org.repairplanner.bench.suite;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.repairplanner.bench.host.BenchException;
import org.repairplanner.bench.host.FailureCause;
import org.repairplanner.bench.host.QuietCpu;
import org.repairplanner.bench.result.CellId;
import org.repairplanner.bench.workload.Cell;
import org.repairplanner.bench.workload.ForkFlags;

/** Starts one JMH fork of one cell. The user's JMH arguments win over our defaults. */
final class JmhLauncher {
  /** Short, so that some iterations fall between disturbances. One is at least a whole pass. */
  private static final int ITERATION_MILLIS = 5;

  /** Long enough for a profiler to gather samples. */
  private static final int PROFILED_MILLIS = 250;

  private static final int MOST_ITERATIONS = 20;

  /** About how long a fork is measured for, where passes are longer than an iteration. */
  private static final int MEASURED_MILLIS = 400;

  private final JmhArguments arguments;
  private final boolean quick;
  private final Consumer<String> log;

  /** JMH's own output for each fork goes to the log. */
  JmhLauncher(JmhArguments arguments, boolean quick, Consumer<String> log) {
    this.arguments = arguments;
    this.quick = quick;
    this.log = log;
  }

  WarmFork start(Cell cell) {
    return new WarmFork(port -> run(cell, port));
  }

  private BenchmarkResult run(Cell cell, int port) {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    VerboseMode verbosity = arguments.options.verbosity().orElse(VerboseMode.NORMAL);
    // A silent JMH would keep the cause of a failure to itself.
    boolean silent = verbosity == VerboseMode.SILENT;
    try {
      RunResult result =
          new Runner(
                  options(cell, port),
                  OutputFormatFactory.createFormatInstance(
                      new PrintStream(printed, true, UTF_8),
                      silent ? VerboseMode.NORMAL : verbosity))
              .runSingle();
      return result.getBenchmarkResults().iterator().next();
    } catch (RunnerException | RuntimeException e) {
      String cause = FailureCause.in(printed.toString(UTF_8)).orElse(causes(e));
      throw new BenchException("no result for " + CellId.of(cell) + ": " + cause, e);
    } finally {
      log.accept(silent ? "" : printed.toString(UTF_8));
    }
  }

  private static String causes(Throwable e) {
    return e.getMessage() + (e.getCause() == null ? "" : ": " + causes(e.getCause()));
  }

  Options options(Cell cell, int port) {
    Options user = arguments.options;
    List<String> flags =
        new ArrayList<>(ForkFlags.ofSuite(cell, arguments.jvmArguments().toList()));
    flags.add("-D" + QuietCpu.PORT_PROPERTY + "=" + port);
    flags.addAll(user.getJvmArgsPrepend().orElse(List.of()));
    List<String> lastFlags = new ArrayList<>(user.getJvmArgsAppend().orElse(List.of()));
    lastFlags.addAll(ForkFlags.defining(cell.task()));
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .parent(user)
            .include(Pattern.quote(cell.task().workload().className() + "."))
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.MILLISECONDS)
            .operationsPerInvocation(cell.poolSize())
            .threads(1)
            .forks(1)
            .shouldFailOnError(true)
            .syncIterations(user.shouldSyncIterations().orElse(false))
            // A fork settles in its set-up, which a profiler would count in the first iteration.
            .warmupIterations(user.getWarmupIterations().orElse(arguments.isProfiled() ? 1 : 0))
            .warmupTime(user.getWarmupTime().orElse(TimeValue.milliseconds(150)))
            .measurementIterations(user.getMeasurementIterations().orElse(iterations(cell)))
            .measurementTime(iterationTime())
            .jvmArgsPrepend(flags.toArray(String[]::new))
            .jvmArgs(user.getJvmArgs().orElse(JmhArguments.inheritedFlags()).toArray(String[]::new))
            .jvmArgsAppend(lastFlags.toArray(String[]::new));
    cell.parameters().forEach(options::param);
    return options.build();
  }

  private TimeValue iterationTime() {
    return arguments
        .options
        .getMeasurementTime()
        .orElse(
            TimeValue.milliseconds(arguments.isProfiled() ? PROFILED_MILLIS : ITERATION_MILLIS));
  }

  private int iterations(Cell cell) {
    double millis =
        Math.max(cell.roughPassMillis(), (double) iterationTime().convertTo(TimeUnit.MILLISECONDS));
    int least = cell.roughPassMillis() < 500 ? 4 : quick ? 2 : 1;
    return (int) Math.max(least, Math.min(MOST_ITERATIONS, MEASURED_MILLIS / millis));
  }
}
