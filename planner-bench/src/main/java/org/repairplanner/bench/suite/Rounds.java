package org.repairplanner.bench.suite;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.repairplanner.bench.host.BenchException;
import org.repairplanner.bench.host.ForkFacts;
import org.repairplanner.bench.result.CellId;
import org.repairplanner.bench.workload.Cell;

/**
 * The forks of one suite.
 *
 * <p>They are taken in rounds, one for each cell, so that a slow spell of the machine falls on all
 * cells alike. Forks that never had a quiet CPU are then taken again. Only the yardstick decides
 * that, never the time that the fork measured: keeping the faster of two tries would hide real
 * differences between forks, and make every interval too narrow.
 */
final class Rounds {
  /** Takes a fork of each cell in a list. */
  interface Launcher {
    /**
     * Hands over each fork with its index in the list, and returns the seconds that it spent idle.
     *
     * @param patience the seconds that it may spend so, waiting for one quiet spell
     */
    double take(List<Cell> cells, double patience, Progress progress, ObjIntConsumer<Fork> done);
  }

  /** Retakes may add this part of the time that the rounds took. */
  private static final double RETAKE_SHARE = 0.5;

  /** The seconds to wait for each round. On a shared machine, quiet spells are up to 30 s apart. */
  private static final double PATIENCE = 20;

  private static final int LEAST_ROUNDS = 4;

  final Map<Cell, List<Fork>> forks = new LinkedHashMap<>();

  private final Map<Cell, Integer> retaken = new HashMap<>();
  private final Launcher launcher;
  private final Progress progress;
  private int launched;
  private double idleSeconds;

  private record Taken(Cell cell, int round) {}

  Rounds(Launcher launcher, Progress progress) {
    this.launcher = launcher;
    this.progress = progress;
  }

  /** Unless it is patient, it never stands idle for want of a quiet CPU. */
  void take(List<Cell> cells, int rounds, boolean patient) {
    List<Cell> all = Collections.nCopies(rounds, cells).stream().flatMap(List::stream).toList();
    // A suite of slow cells has room for few sleepers, and needs many spells.
    double seconds = progress.expect(all);
    launch(
        all,
        patient ? Math.max(PATIENCE * rounds, seconds / 2) : 0,
        (fork, index) -> {
          forks.computeIfAbsent(all.get(index), key -> new ArrayList<>()).add(fork);
          progress.took(all.get(index), fork);
        });
  }

  /** Takes disturbed forks again, for at most a share of the time spent so far. */
  void retake() {
    retakeUntil(progress.seconds() * (1 + RETAKE_SHARE));
  }

  /**
   * Takes up to so many rounds, with their retakes, and after the first few starts none that is
   * expected to pass the deadline. Waiting for quiet spells may still pass it: on a busy machine, a
   * few quiet forks are worth more than many disturbed ones.
   */
  void takeWithin(List<Cell> cells, int mostRounds, double deadlineSeconds) {
    take(cells, LEAST_ROUNDS, true);
    retakeUntil(deadlineSeconds);
    for (int round = LEAST_ROUNDS;
        round < mostRounds
            && progress.seconds() + cells.size() * secondsEach() + PATIENCE <= deadlineSeconds;
        round++) {
      take(cells, 1, true);
      retakeUntil(deadlineSeconds);
    }
  }

  /** The most disturbed first. */
  private void retakeUntil(double end) {
    while (true) {
      double left = Math.max(0, end - progress.seconds());
      List<Taken> chosen = disturbed().stream().limit((long) (left / secondsEach())).toList();
      if (chosen.isEmpty()) {
        return;
      }
      launch(
          chosen.stream().map(Taken::cell).toList(),
          Math.max(PATIENCE, left - chosen.size() * secondsEach()),
          (fork, index) -> {
            Taken taken = chosen.get(index);
            retaken.merge(taken.cell, 1, Integer::sum);
            if (fork.facts().contention() < contention(taken)) {
              forksOf(taken.cell).set(taken.round, fork);
            }
            progress.retook(taken.cell, fork, end);
          });
    }
  }

  /** For one fork, without waiting. */
  private double secondsEach() {
    return (progress.seconds() - idleSeconds) / launched;
  }

  List<Fork> forksOf(Cell cell) {
    return forks.getOrDefault(cell, List.of());
  }

  int retaken(Cell cell) {
    return retaken.getOrDefault(cell, 0);
  }

  /** Whether the CPU was busy around nearly all of a fork's iterations. */
  boolean isDisturbed(Fork fork) {
    return fork.facts().contention() > QuietSpells.limit(all(ForkFacts::calm).boxed().toList());
  }

  /** Whether most forks stayed disturbed. */
  boolean wereNeverQuiet() {
    return 2L * disturbed().size() > all(ForkFacts::calm).count();
  }

  /**
   * The yardstick's time at the clock rate that all steady times are given for. The lower quartile
   * is the machine's usual top rate, where the least would be one lucky fork's.
   */
  double clock() {
    double[] clocks = all(ForkFacts::clock).sorted().toArray();
    return clocks[clocks.length / 4];
  }

  private List<Taken> disturbed() {
    List<Taken> chosen = new ArrayList<>();
    forks.forEach(
        (cell, own) -> {
          for (int round = 0; round < own.size(); round++) {
            chosen.add(new Taken(cell, round));
          }
        });
    chosen.removeIf(taken -> !isDisturbed(forksOf(taken.cell).get(taken.round)));
    chosen.sort(Comparator.comparingDouble(this::contention).reversed());
    return chosen;
  }

  private double contention(Taken taken) {
    return forksOf(taken.cell).get(taken.round).facts().contention();
  }

  private DoubleStream all(ToDoubleFunction<ForkFacts> fact) {
    return forks.values().stream().flatMap(List::stream).map(Fork::facts).mapToDouble(fact);
  }

  private void launch(List<Cell> cells, double patience, ObjIntConsumer<Fork> done) {
    launched += cells.size();
    idleSeconds +=
        launcher.take(
            cells,
            patience,
            progress,
            (fork, index) -> {
              if (fork.iterations().findAny().isEmpty()) {
                throw new BenchException("no result for " + CellId.of(cells.get(index)));
              }
              done.accept(fork, index);
            });
  }
}
