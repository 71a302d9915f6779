package org.repairplanner.bench.suite;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.repairplanner.bench.host.BenchException;
import org.repairplanner.bench.steady.ForkFacts;

/**
 * The forks of one suite.
 *
 * <p>They are taken in rounds, one for each cell, so that a slow spell of the machine falls on all
 * cells alike. Forks that never had a quiet CPU are then taken again. Only the yardstick decides
 * that, never the time that the fork measured: dropping slow forks would hide real differences
 * between them, and make every interval too narrow.
 */
final class Rounds {
  /** A fork is disturbed if its contention is this far above that of the run's quietest tenth. */
  private static final double DISTURBED = 1.03;

  /** Retakes may add this part of the time that the rounds took. */
  private static final double RETAKE_SHARE = 0.5;

  private static final int LEAST_ROUNDS = 4;

  final Map<Cell, List<Fork>> forks = new LinkedHashMap<>();

  private final Map<Cell, Integer> retaken = new HashMap<>();
  private final Function<Cell, Fork> launcher;
  private final Progress progress;

  private record Slot(Cell cell, int round) {}

  Rounds(Function<Cell, Fork> launcher, Progress progress) {
    this.launcher = launcher;
    this.progress = progress;
  }

  void take(List<Cell> cells, int rounds) {
    for (int round = 0; round < rounds; round++) {
      for (Cell cell : cells) {
        Fork fork = launch(cell);
        forks.computeIfAbsent(cell, key -> new ArrayList<>()).add(fork);
        progress.took(cell, fork);
      }
    }
  }

  /** Takes disturbed forks again, for at most a share of the time spent so far. */
  void retake() {
    retakeUntil(progress.seconds() * (1 + RETAKE_SHARE));
  }

  /**
   * Takes up to so many rounds, with their retakes, and starts nothing after the deadline but the
   * first few rounds. On a busy machine, a few quiet forks are worth more than many disturbed ones.
   */
  void takeWithin(List<Cell> cells, int mostRounds, double deadlineSeconds) {
    take(cells, LEAST_ROUNDS);
    double secondsEach = progress.seconds() / LEAST_ROUNDS;
    retakeUntil(deadlineSeconds);
    for (int round = LEAST_ROUNDS;
        round < mostRounds && progress.seconds() + secondsEach <= deadlineSeconds;
        round++) {
      take(cells, 1);
      retakeUntil(deadlineSeconds);
    }
  }

  /** The most disturbed first. */
  private void retakeUntil(double end) {
    for (List<Slot> slots = disturbed(); !slots.isEmpty(); slots = disturbed()) {
      for (Slot slot : slots) {
        if (progress.seconds() >= end) {
          return;
        }
        Fork fork = launch(slot.cell);
        retaken.merge(slot.cell, 1, Integer::sum);
        if (fork.facts().contention() < contention(slot)) {
          forksOf(slot.cell).set(slot.round, fork);
        }
        progress.retook(slot.cell, fork, end);
      }
    }
  }

  List<Fork> forksOf(Cell cell) {
    return forks.getOrDefault(cell, List.of());
  }

  int retaken(Cell cell) {
    return retaken.getOrDefault(cell, 0);
  }

  long disturbed(Cell cell) {
    return disturbed().stream().filter(slot -> slot.cell.equals(cell)).count();
  }

  /**
   * The yardstick's time at the clock rate that all steady times are given for. The lower quartile
   * is the machine's usual top rate, where the least would be one lucky fork's.
   */
  double clock() {
    return quantile(ForkFacts::clock, 0.25);
  }

  private List<Slot> disturbed() {
    double limit = DISTURBED * quantile(ForkFacts::contention, 0.1);
    List<Slot> slots = new ArrayList<>();
    forks.forEach(
        (cell, own) -> {
          for (int round = 0; round < own.size(); round++) {
            slots.add(new Slot(cell, round));
          }
        });
    slots.removeIf(slot -> contention(slot) <= limit);
    slots.sort(Comparator.comparingDouble(this::contention).reversed());
    return slots;
  }

  private double contention(Slot slot) {
    return forksOf(slot.cell).get(slot.round).facts().contention();
  }

  private double quantile(ToDoubleFunction<ForkFacts> fact, double share) {
    double[] values =
        forks.values().stream()
            .flatMap(List::stream)
            .map(Fork::facts)
            .mapToDouble(fact)
            .sorted()
            .toArray();
    return values[(int) (share * values.length)];
  }

  private Fork launch(Cell cell) {
    Fork fork = launcher.apply(cell);
    if (fork.iterations().findAny().isEmpty()) {
      throw new BenchException("no result for " + cell.id());
    }
    return fork;
  }
}
