package org.repairplanner.bench.suite;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.results.AverageTimeResult;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.IterationResultMetaData;
import org.openjdk.jmh.results.ResultRole;
import org.openjdk.jmh.runner.IterationType;
import org.openjdk.jmh.runner.WorkloadParams;
import org.openjdk.jmh.runner.options.TimeValue;
import org.repairplanner.bench.host.ForkFacts;
import org.repairplanner.bench.workload.Cell;

/** Forks as JMH would return them, with given times. */
final class Forks {
  static final ForkFacts QUIET = facts(1000, 3.6);

  private Forks() {}

  static ForkFacts facts(double clock, double contention) {
    return new ForkFacts("scalar", true, clock, contention, 3.6, 64);
  }

  /** One that never waits. */
  static Rounds.Launcher launcher(Function<Cell, Fork> forks) {
    return (cells, patience, progress, done) -> {
      for (int i = 0; i < cells.size(); i++) {
        progress.warmed(cells.get(i), 1);
        done.accept(forks.apply(cells.get(i)), i);
      }
      return 0;
    };
  }

  static Fork of(Cell cell, ForkFacts facts, double... millis) {
    WorkloadParams parameters = new WorkloadParams();
    cell.parameters().forEach((name, value) -> parameters.put(name, value, 0));
    IterationParams iteration =
        new IterationParams(IterationType.MEASUREMENT, millis.length, TimeValue.milliseconds(5), 1);
    BenchmarkParams benchmark =
        new BenchmarkParams(
            cell.task().workload().className() + ".run",
            "generated",
            false,
            1,
            new int[] {1},
            List.of(),
            1,
            0,
            iteration,
            iteration,
            Mode.AverageTime,
            parameters,
            TimeUnit.MILLISECONDS,
            1,
            "java",
            List.of("-Xmx512m", "-Dbench.port=somewhere", "-Dbench.root=somewhere"),
            "17",
            "VM",
            "17",
            "1.37",
            TimeValue.minutes(10));
    List<IterationResult> iterations = new ArrayList<>();
    for (double time : millis) {
      IterationResult result =
          new IterationResult(benchmark, iteration, new IterationResultMetaData(1, 1));
      result.addResult(
          new AverageTimeResult(
              ResultRole.PRIMARY, "run", 1, Math.round(time * 1e6), TimeUnit.MILLISECONDS));
      iterations.add(result);
    }
    return new Fork(new BenchmarkResult(benchmark, iterations), facts);
  }
}
