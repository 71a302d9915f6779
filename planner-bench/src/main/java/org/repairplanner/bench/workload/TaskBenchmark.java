package org.repairplanner.bench.workload;

import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.repairplanner.bench.host.SteadyBenchmark;

/** A JMH benchmark of some {@link Task}s. Its annotation is the default for plain JMH. */
@Fork(
    value = 3,
    jvmArgsPrepend = {
      ForkFlags.VECTORS,
      "-Xms" + ForkFlags.LARGEST_HEAP + "m",
      "-Xmx" + ForkFlags.LARGEST_HEAP + "m",
      ForkFlags.PRE_TOUCH,
      ForkFlags.FOREGROUND
    })
public abstract class TaskBenchmark extends SteadyBenchmark {
  @Param("1")
  public int threads = 1;

  private int input = -1;

  /** Cycles through a pool of so many inputs, from the first. */
  final int nextInput(int inputs) {
    input = input + 1 < inputs ? input + 1 : 0;
    return input;
  }
}
