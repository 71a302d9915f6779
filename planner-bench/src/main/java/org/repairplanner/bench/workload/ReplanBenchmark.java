package org.repairplanner.bench.workload;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Param;
import org.repairplanner.bench.input.Changes;
import org.repairplanner.bench.steady.SteadyBenchmark;
import org.repairplanner.planner.Planner;

/**
 * One change to a {@code Scenario}, and the new expected cost. {@code change} sets a number, {@code
 * change-reach} does so for a plan that reaches inside, and {@code evidence} marks a part as broken
 * or takes that back.
 */
@SuppressWarnings("NullAway.Init") // By prepare.
public class ReplanBenchmark extends SteadyBenchmark {
  @Param({"change", "evidence"})
  public String algorithm = "change";

  @Param("uniform")
  public String profile = "uniform";

  @Param("10")
  public int branching;

  @Param({"4", "6"})
  public int depth;

  @Param("1")
  public int threads = 1;

  Changes changes;
  private boolean ofEvidence;
  private int count;
  private int turn;

  /** The changes in a pass. Reaching inside takes so long that the caches make no difference. */
  static int poolSize(String algorithm) {
    return algorithm.endsWith("reach") ? 8 : 1 << 14;
  }

  @Override
  protected int prepare() {
    Workload.REPLAN.check(algorithm, profile, branching, depth, threads);
    count = poolSize(algorithm);
    ofEvidence = algorithm.equals("evidence");
    changes =
        new Changes(
            Planner.create().withReachInside(algorithm.endsWith("reach")),
            Pool.generator(profile, branching, depth).apply(0),
            count);
    return count;
  }

  @Benchmark
  public Object replan() {
    return invocation();
  }

  @Override
  @CompilerControl(CompilerControl.Mode.DONT_INLINE)
  protected Double operation() {
    int now = turn;
    turn = now + 1 < count ? now + 1 : 0;
    return ofEvidence ? changes.changeEvidence(now) : changes.changeNumber(now);
  }
}
