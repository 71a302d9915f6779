package org.repairplanner.bench.suite;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import org.repairplanner.bench.host.Machine;
import org.repairplanner.bench.host.QuietCpu;
import org.repairplanner.bench.workload.Cell;
import org.repairplanner.bench.workload.ForkFlags;

/**
 * Warms forks up at any time, and measures them while the CPU is quiet.
 *
 * <p>Nine tenths of a fork's life go to starting and warming up, which a neighbour cannot spoil. So
 * a few forks warm up together, and then sleep. The oldest sleeper is woken, and reads the
 * yardstick. If the CPU is quiet it is measured, and so is the next, while nothing else of ours
 * runs. If not, it sleeps again and more forks warm up. One quiet spell of seconds can thus serve a
 * minute's forks.
 */
final class QuietSpells implements Rounds.Launcher {
  /** A fork that has been started. */
  interface Candidate {
    /** Returns when it sleeps, or with its result when it has ended. */
    Optional<Fork> await();

    /** Wakes it, to measure for as long as the contention stays within a limit. */
    void release(double limit);

    /** The contention in its quietest instant so far. */
    double calm();

    /** One that still sleeps then fails, and ends. */
    void close();
  }

  /**
   * How much may be going on.
   *
   * @param together the forks that warm up at once
   * @param megabytes for all that are alive
   */
  record Room(int together, long megabytes) {
    /** No fork sleeps beside another, as a profiler needs. */
    static final Room ONE = new Room(1, 0);

    /** A quarter of the memory, up to about 40 small forks. */
    static Room ofThisMachine() {
      long bytes =
          ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
      return new Room(Math.min(4, Machine.cores()), Math.min(6000, (bytes >> 20) / 4));
    }
  }

  /** A spell has flickers, and to give it up costs the seconds of a warm-up. */
  private static final int TRIES_IN_A_SPELL = 4;

  /** Each quiet spell renews the patience, up to so many times its length in all. */
  private static final int RENEWALS = 4;

  private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

  private record Sleeper(int index, Cell cell, Candidate fork) {}

  private final Function<Cell, Candidate> starter;
  private final Room room;
  private final DoubleSupplier seconds;
  private final Runnable pause;
  private final List<Double> calms = new ArrayList<>();

  QuietSpells(Function<Cell, Candidate> starter, Room room) {
    this(
        starter,
        room,
        () -> (double) System.nanoTime() / 1e9,
        () -> LockSupport.parkNanos(POLL_NANOS));
  }

  QuietSpells(
      Function<Cell, Candidate> starter, Room room, DoubleSupplier seconds, Runnable pause) {
    this.starter = starter;
    this.room = room;
    this.seconds = seconds;
    this.pause = pause;
  }

  /** The highest contention of a quiet CPU. The quartile passes over forks' odd readings. */
  static double limit(List<Double> calms) {
    return QuietCpu.QUIET * calms.stream().sorted().toList().get(calms.size() / 4);
  }

  @Override
  public double take(
      List<Cell> cells, double patience, Progress progress, ObjIntConsumer<Fork> done) {
    Deque<Sleeper> sleepers = new ArrayDeque<>();
    double waited = 0;
    double inVain = 0;
    try {
      for (int next = 0; next < cells.size() || !sleepers.isEmpty(); ) {
        int first = next;
        for (;
            next < cells.size() && next - first < room.together && fits(cells.get(next), sleepers);
            next++) {
          sleepers.add(new Sleeper(next, cells.get(next), starter.apply(cells.get(next))));
        }
        for (Sleeper sleeper : sleepers) {
          if (sleeper.index >= first) {
            sleeper.fork.await();
            calms.add(sleeper.fork.calm());
            progress.warmed(sleeper.cell, sleeper.index - sleepers.getFirst().index + 1);
          }
        }
        double since = seconds.getAsDouble();
        boolean idle = next == first;
        boolean anyhow = idle && (inVain >= patience || waited >= RENEWALS * patience);
        if (measure(sleepers, anyhow, done)) {
          inVain = anyhow ? inVain : 0;
        } else if (idle) {
          pause.run();
          waited += seconds.getAsDouble() - since;
          inVain += seconds.getAsDouble() - since;
        }
      }
      return waited;
    } finally {
      sleepers.forEach(sleeper -> sleeper.fork.close());
    }
  }

  private boolean fits(Cell cell, Deque<Sleeper> sleepers) {
    long taken = sleepers.stream().mapToLong(sleeper -> ForkFlags.megabytes(sleeper.cell)).sum();
    return sleepers.isEmpty() || taken + ForkFlags.megabytes(cell) <= room.megabytes;
  }

  /** Measures sleepers while they find a quiet CPU. Returns whether any was measured. */
  private boolean measure(Deque<Sleeper> sleepers, boolean anyhow, ObjIntConsumer<Fork> done) {
    int before = sleepers.size();
    for (int tries = 1; tries > 0 && !sleepers.isEmpty(); tries--) {
      Sleeper oldest = sleepers.getFirst();
      oldest.fork.release(anyhow ? Double.POSITIVE_INFINITY : limit(calms));
      Optional<Fork> fork = oldest.fork.await();
      if (fork.isPresent()) {
        sleepers.removeFirst().fork.close();
        calms.add(fork.get().facts().calm());
        done.accept(fork.get(), oldest.index);
        tries = TRIES_IN_A_SPELL + 1;
      }
    }
    return sleepers.size() < before;
  }
}
