package org.repairplanner.bench.workload;

import java.util.Locale;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Param;
import org.repairplanner.bench.steady.SteadyBenchmark;
import org.repairplanner.planner.Algorithm;
import org.repairplanner.planner.Plan;
import org.repairplanner.planner.Planner;

/**
 * One complete plan: the order and the actions for every assembly. The algorithm {@code
 * auto-scalar} is {@code auto} in a fork that has no vector module, and {@code auto-avx2} in one
 * that is held to 256-bit vectors. {@code reach} is {@code auto} reaching inside subassemblies, and
 * {@code reach-deduce} the same with deduction.
 */
@SuppressWarnings("NullAway.Init") // By prepare.
public class PlanBenchmark extends SteadyBenchmark {
  @Param({"paper", "gray", "auto"})
  public String algorithm = "paper";

  @Param("uniform")
  public String profile = "uniform";

  @Param({"3", "4", "5"})
  public int branching;

  @Param({"3", "4", "5"})
  public int depth;

  @Param("1")
  public int threads = 1;

  private Pool pool;
  private Planner planner;

  @Override
  protected int prepare() {
    Workload.PLAN.check(algorithm, profile, branching, depth, threads);
    if (algorithm.endsWith("-scalar") && !Planner.kernel().equals("scalar")) {
      throw new IllegalArgumentException(
          "auto-scalar needs a fork without the vector module; with plain JMH, pass -jvmArgsPrepend -Xbatch");
    }
    if (algorithm.endsWith("-avx2") && !Planner.kernel().equals("vector-256")) {
      throw new IllegalArgumentException(
          "auto-avx2 needs a CPU with AVX2; with plain JMH, pass -jvmArgsAppend -XX:UseAVX=2");
    }
    boolean reach = algorithm.startsWith("reach");
    String name = reach || algorithm.startsWith("auto") ? "auto" : algorithm;
    planner =
        Planner.create()
            .withAlgorithm(Algorithm.valueOf(name.toUpperCase(Locale.ROOT)))
            .withReachInside(reach)
            .withDeduction(algorithm.endsWith("-deduce"))
            .withThreads(threads);
    pool = new Pool(algorithm, profile, branching, depth);
    return pool.systems.length;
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
    Plan plan = planner.plan(pool.next());
    if (!plan.isOptimal()) {
      throw new IllegalStateException(
          "the plan was not proven optimal, so its time does not count");
    }
    return plan;
  }
}
