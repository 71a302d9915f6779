package org.repairplanner.bench.steady;

import java.util.List;
import org.repairplanner.bench.host.Affinity;

/**
 * Keeps the timed thread on the least disturbed CPU. On a shared machine one CPU can be slowed for
 * minutes while the next is quiet, and the operating system cannot see it.
 */
final class QuietCpu {
  /** Each candidate costs a few milliseconds at every move. */
  private static final int CANDIDATES = 4;

  private final Yardstick yardstick;
  private List<Integer> cpus;

  QuietCpu(Yardstick yardstick) {
    this.yardstick = yardstick;
    // The last ones, since the first tends to take the interrupts.
    List<Integer> allowed = Affinity.allowedCpus();
    cpus = allowed.subList(Math.max(0, allowed.size() - CANDIDATES), allowed.size());
  }

  /** Tries the candidates, and leaves the calling thread on the one where the yardstick is best. */
  void move() {
    if (cpus.size() < 2) {
      return;
    }
    int quietest = 0;
    long least = Long.MAX_VALUE;
    for (int cpu : cpus) {
      if (!Affinity.pinThisThread(cpu)) {
        cpus = List.of();
        return;
      }
      long time = yardstick.sample();
      if (time < least) {
        least = time;
        quietest = cpu;
      }
    }
    if (quietest != cpus.get(cpus.size() - 1)) {
      Affinity.pinThisThread(quietest);
    }
  }
}
