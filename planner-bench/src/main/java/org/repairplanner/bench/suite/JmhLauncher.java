package org.repairplanner.bench.suite;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.Result;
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
import org.repairplanner.bench.workload.ForkFacts;

/** Runs one JMH fork of one cell. The user's JMH arguments win over our defaults. */
final class JmhLauncher {
  private static final TimeValue ITERATION = TimeValue.milliseconds(150);

  private final Options user;
  private final boolean quick;
  private final Path facts;

  JmhLauncher(Options user, boolean quick, Path facts) {
    this.user = user;
    this.quick = quick;
    this.facts = facts;
  }

  Fork run(Cell cell) {
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    boolean verbose = user.verbosity().hasValue() || !user.getProfilers().isEmpty();
    PrintStream out = verbose ? System.out : new PrintStream(log, true, UTF_8);
    try {
      Files.deleteIfExists(facts);
      RunResult result =
          new Runner(
                  options(cell),
                  OutputFormatFactory.createFormatInstance(
                      out, user.verbosity().orElse(VerboseMode.NORMAL)))
              .runSingle();
      List<Double> iterations = new ArrayList<>();
      for (IterationResult iteration : result.getAggregatedResult().getIterationResults()) {
        iterations.add(iteration.getPrimaryResult().getScore());
      }
      Result<?> allocated = result.getSecondaryResults().get("gc.alloc.rate.norm");
      BenchmarkParams fork = result.getParams();
      return new Fork(
          iterations,
          allocated == null ? Double.NaN : allocated.getScore(),
          Files.readString(facts),
          fork.getVmName() + " " + fork.getJdkVersion());
    } catch (RunnerException | IOException | IllegalStateException | IllegalArgumentException e) {
      String cause =
          log.toString(UTF_8)
              .lines()
              .filter(line -> !line.isBlank() && !line.startsWith("#") && !line.startsWith("\t"))
              .limit(12)
              .collect(Collectors.joining("\n"));
      throw new BenchException(
          "no result for " + cell.id() + ": " + e.getMessage() + "\n" + cause, e);
    }
  }

  private Options options(Cell cell) {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .parent(user)
            .include("(?i)\\." + cell.benchmark() + "Benchmark\\.")
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.MILLISECONDS)
            .threads(1)
            .forks(1)
            .shouldFailOnError(true)
            .warmupIterations(user.getWarmupIterations().orElse(warmUps(cell)))
            .warmupTime(user.getWarmupTime().orElse(ITERATION))
            .measurementIterations(
                user.getMeasurementIterations()
                    .orElse(cell.isSlow() ? (quick ? 2 : 1) : quick ? 3 : 4))
            .measurementTime(user.getMeasurementTime().orElse(ITERATION))
            .jvmArgsPrepend(jvmArguments(cell));
    if (user.getProfilers().stream().noneMatch(profiler -> profiler.getKlass().equals("gc"))) {
      options.addProfiler(GCProfiler.class);
    }
    cell.id().parameters().forEach(options::param);
    return options.build();
  }

  private int warmUps(Cell cell) {
    if (cell.isSlow()) {
      // A call that takes seconds is compiled within its first hundredth.
      return cell.benchmark().equals("plan") && cell.branching() >= 24 ? 0 : 1;
    }
    // The Vector API is slow until C2 has compiled it, which takes about a second.
    return cell.algorithm().equals("paper") ? 3 : quick ? 8 : 10;
  }

  private String[] jvmArguments(Cell cell) {
    List<String> arguments = new ArrayList<>();
    arguments.add("-D" + ForkFacts.FILE_PROPERTY + "=" + facts);
    arguments.add("-Xms" + cell.heapMegabytes() + "m");
    arguments.add("-Xmx" + cell.heapMegabytes() + "m");
    // Otherwise the first pass over the heap times the system's page faults.
    arguments.add("-XX:+AlwaysPreTouch");
    if (!cell.algorithm().endsWith("-scalar")) {
      arguments.add("--add-modules=jdk.incubator.vector");
    }
    arguments.addAll(user.getJvmArgsPrepend().orElse(List.of()));
    return arguments.toArray(String[]::new);
  }
}
