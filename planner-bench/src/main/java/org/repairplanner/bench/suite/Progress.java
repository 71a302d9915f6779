package org.repairplanner.bench.suite;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.function.LongSupplier;
import org.repairplanner.bench.result.Numbers;
import org.repairplanner.bench.workload.Cell;

/** A line for each fork of a suite, with the time left. */
final class Progress {
  /** What starting and settling a fork is guessed to take, beside its passes. */
  private static final double START_MILLIS = 1500;

  private static final double WARMING_SHARE = 0.9;

  private final Suite suite;
  private final PrintWriter out;
  private final LongSupplier nanoseconds;
  private final long start;
  private double totalWork;
  private double doneWork;
  private int forks;
  private int done;
  private int mostAsleep;

  Progress(Suite suite, PrintWriter out, LongSupplier nanoseconds) {
    this.suite = suite;
    this.out = out;
    this.nanoseconds = nanoseconds;
    start = nanoseconds.getAsLong();
  }

  /**
   * Notes that a fork of each is to come, and returns the seconds that they are guessed to take.
   */
  double expect(List<Cell> cells) {
    double work = cells.stream().mapToDouble(Progress::work).sum();
    forks += cells.size();
    totalWork += work;
    return work / 1000;
  }

  /** Most of a fork's time is spent by now. So many are asleep, this one included. */
  void warmed(Cell cell, int asleep) {
    doneWork += WARMING_SHARE * work(cell);
    if (asleep % 10 == 0 && asleep > mostAsleep) {
      mostAsleep = asleep;
      out.println(suite + ": " + asleep + " forks are warm, and wait for a quiet CPU");
    }
  }

  double seconds() {
    return (double) (nanoseconds.getAsLong() - start) / 1e9;
  }

  void took(Cell cell, Fork fork) {
    done++;
    doneWork += (1 - WARMING_SHARE) * work(cell);
    print(done + "/" + forks, cell, fork, "about", seconds() * (totalWork / doneWork - 1));
  }

  void retook(Cell cell, Fork fork, double endSeconds) {
    print("retake", cell, fork, "at most", endSeconds - seconds());
  }

  private static double work(Cell cell) {
    return START_MILLIS + 3 * cell.roughPassMillis();
  }

  private void print(String step, Cell cell, Fork fork, String bound, double secondsLeft) {
    String label =
        String.format(
            Locale.ROOT,
            "%-14s %-7s k=%-4d depth=%-2d threads=%d",
            cell.task(),
            cell.profile(),
            cell.branching(),
            cell.depth(),
            cell.threads());
    long left = Math.max(0, Math.round(secondsLeft));
    out.printf(
        Locale.ROOT,
        "%s %7s %s %7s  %s %d:%02d left%s%n",
        suite,
        step,
        label,
        Numbers.seconds(fork.fastest() / 1000),
        bound,
        left / 60,
        left % 60,
        fork.facts().settled() ? "" : "  (never settled)");
    out.flush();
  }
}
