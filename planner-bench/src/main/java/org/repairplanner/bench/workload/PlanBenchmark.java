package org.repairplanner.bench.workload;

import java.io.IOException;
import java.util.Locale;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.repairplanner.planner.Algorithm;
import org.repairplanner.planner.Plan;
import org.repairplanner.planner.Planner;

/**
 * One complete plan: the order and the actions for every assembly. The algorithm {@code
 * auto-scalar} is {@code auto} in a fork that has no vector module.
 */
public class PlanBenchmark extends TreeState {
  private Pool pool;
  private Planner planner;

  @Setup
  public void setUp() throws IOException {
    String name = algorithm.replace("-scalar", "").toUpperCase(Locale.ROOT);
    planner = Planner.create().withAlgorithm(Algorithm.valueOf(name)).withThreads(threads);
    pool = pool();
    ForkFacts.finishSetUp();
  }

  @Benchmark
  public Plan plan() {
    Plan plan = planner.plan(pool.next());
    if (!plan.isOptimal()) {
      throw new IllegalStateException(
          "the plan was not proven optimal, so its time does not count");
    }
    return plan;
  }
}
