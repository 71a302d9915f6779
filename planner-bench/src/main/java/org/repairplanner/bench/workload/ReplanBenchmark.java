package org.repairplanner.bench.workload;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Param;

/** One change to a {@code Scenario}, and the new expected cost. */
@SuppressWarnings("NullAway.Init") // By prepare.
public class ReplanBenchmark extends TaskBenchmark {
  @Param({"change", "evidence"})
  public String algorithm = "change";

  @Param("uniform")
  public String profile = "uniform";

  @Param("10")
  public int branching;

  @Param({"4", "6"})
  public int depth;

  private Work work;

  @Override
  protected int prepare() {
    Cell cell = Workload.REPLAN.checked(algorithm, profile, branching, depth, threads);
    work = Work.of(cell, Pool.generator(cell).apply(0));
    return work.inputs();
  }

  @Benchmark
  public Object replan() {
    return invocation();
  }

  @Override
  @CompilerControl(CompilerControl.Mode.DONT_INLINE)
  protected Double operation() {
    return work.timed().applyAsDouble(nextInput(work.inputs()));
  }
}
