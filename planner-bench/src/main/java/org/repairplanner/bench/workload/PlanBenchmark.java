package org.repairplanner.bench.workload;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Param;
import org.repairplanner.planner.Plan;
import org.repairplanner.planner.Planner;

/** One complete plan: the order and the actions for every assembly. */
@SuppressWarnings("NullAway.Init") // By prepare.
public class PlanBenchmark extends TaskBenchmark {
  @Param({"paper", "gray", "auto"})
  public String algorithm = "paper";

  @Param("uniform")
  public String profile = "uniform";

  @Param({"3", "4", "5"})
  public int branching;

  @Param({"3", "4", "5"})
  public int depth;

  private Work work;

  @Override
  protected int prepare() {
    Cell cell = Workload.PLAN.checked(algorithm, profile, branching, depth, threads);
    if (cell.task().isScalar() && !Planner.kernel().equals("scalar")) {
      throw new IllegalArgumentException(
          "auto-scalar needs a fork without the vector module; with plain JMH, pass -jvmArgsPrepend -Xbatch");
    }
    if (cell.task() == Task.AUTO_AVX2 && !Planner.kernel().equals("vector-256")) {
      throw new IllegalArgumentException(
          "auto-avx2 needs a CPU with AVX2; with plain JMH, pass -jvmArgsAppend -XX:UseAVX=2");
    }
    work = Work.of(cell, Pool.systems(cell));
    return work.inputs();
  }

  @Override
  protected boolean usesOneThread() {
    return threads == 1;
  }

  @Benchmark
  public Object plan() {
    return invocation();
  }

  @Override
  @CompilerControl(CompilerControl.Mode.DONT_INLINE)
  protected Plan operation() {
    Plan plan = work.plan().apply(nextInput(work.inputs()));
    if (!plan.isOptimal()) {
      throw new IllegalStateException(
          "the plan was not proven optimal, so its time does not count");
    }
    return plan;
  }
}
