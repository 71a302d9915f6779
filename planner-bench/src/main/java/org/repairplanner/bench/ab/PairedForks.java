package org.repairplanner.bench.ab;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import org.apache.commons.statistics.descriptive.Median;
import org.jspecify.annotations.Nullable;
import org.repairplanner.bench.host.Affinity;
import org.repairplanner.bench.host.BenchException;
import org.repairplanner.bench.workload.Cell;
import org.repairplanner.bench.workload.Probe;

/**
 * Times one cell of two revisions, in pairs of forks.
 *
 * <p>A shared machine changes speed by half within seconds, and differently on each CPU. So the two
 * forks of a pair are alive together, on one CPU, and take turns of a few milliseconds in random
 * order, both working on the same inputs. A pair yields one ratio, the median over its turns. What
 * is left is the luck of each fork's compiler, and only more pairs can average that out.
 *
 * <p>A fork runs one cell alone. Its compiled code, and so its ratio, then does not depend on which
 * other cells were asked for, and a noisy cell can get more pairs than the rest.
 */
final class PairedForks {
  /** One revision is wrong, so the speed of the two says nothing. */
  static final class CostsDiffer extends BenchException {
    CostsDiffer(String message) {
      super(message);
    }
  }

  private static final double TURN_MILLIS = 5;
  private static final double SAMPLED_TURN_MILLIS = 15;

  /** Turns are cheap beside a warm-up, and with 20 their noise is most of a pair's. */
  private static final int TURNS = 80;

  /** A long input averages out its own noise, so fewer turns do: about this long on each side. */
  private static final double ENOUGH_MILLIS = 500;

  private static final int LONG_TURNS = 10;
  private static final int VERY_LONG_TURNS = 3;

  private static final double COST_TOLERANCE = 1e-9;

  final Cell cell;
  private final Side before;
  private final Side after;
  private final ForkJvm jvm;
  private final Consumer<String> warn;
  private final Random random = new Random();
  private final List<Double> beforeMs = new ArrayList<>();
  private final List<Double> ratios = new ArrayList<>();
  private double bytesBefore = Double.POSITIVE_INFINITY;
  private double bytesAfter = Double.POSITIVE_INFINITY;
  private String kernel = "";
  private @Nullable Side tooOld;

  PairedForks(Cell cell, Side before, Side after, ForkJvm jvm, Consumer<String> warn) {
    this.jvm = jvm;
    this.cell = cell;
    this.before = before;
    this.after = after;
    this.warn = warn;
  }

  /** Times one more pair, unless a revision turns out to be too old for the cell. */
  void addPair() throws IOException {
    addPair(
        (old, now) -> {
          takeTurns(old, now, settle(old, now), TURN_MILLIS);
          // The least, since what a compiler leaves on the heap is partly its luck.
          bytesBefore = Math.min(bytesBefore, old.bytes());
          bytesAfter = Math.min(bytesAfter, now.bytes());
        });
  }

  /** Times one more pair in long turns, and saves each side's samples of them. */
  void addSampledPair(Path oldFile, Path newFile) throws IOException {
    addPair(
        (old, now) -> {
          // The recorder's first start has code recompiled, so it comes before the warm-up.
          for (ProbeProcess fork : List.of(old, now)) {
            fork.startSampling();
            fork.saveSamples(oldFile);
          }
          double millis = settle(old, now);
          old.startSampling();
          now.startSampling();
          takeTurns(old, now, millis, SAMPLED_TURN_MILLIS);
          old.saveSamples(oldFile);
          now.saveSamples(newFile);
        });
  }

  /** What is done with two forks that agree on their costs. */
  private interface Trial {
    void run(ProbeProcess old, ProbeProcess now) throws IOException;
  }

  private void addPair(Trial trial) throws IOException {
    if (tooOld != null) {
      return;
    }
    boolean swapped = random.nextBoolean();
    try (ProbeProcess first = new ProbeProcess(swapped ? after : before, cell, jvm);
        ProbeProcess second = new ProbeProcess(swapped ? before : after, cell, jvm)) {
      ProbeProcess old = swapped ? second : first;
      ProbeProcess now = swapped ? first : second;
      Optional<ProbeProcess.Greeting> fromOld = old.greeting();
      Optional<ProbeProcess.Greeting> fromNew = now.greeting();
      if (fromOld.isEmpty() || fromNew.isEmpty()) {
        tooOld = fromOld.isEmpty() ? before : after;
        return;
      }
      checkCosts(fromOld.get().cost(), fromNew.get().cost());
      kernel = fromNew.get().kernel();
      trial.run(old, now);
    }
  }

  /** Why the cell cannot be timed, once a pair has shown it. */
  Optional<String> whyUntimed() {
    return Optional.ofNullable(tooOld)
        .map(side -> cell + " is left out: " + side.name + " lacks what it times");
  }

  Pairs pairs() {
    return new Pairs(
        cell.toString(), List.copyOf(beforeMs), List.copyOf(ratios), bytesBefore, bytesAfter);
  }

  /** That of the newer side. */
  String kernel() {
    return kernel;
  }

  /**
   * Warms both up, and moves them to one CPU. Returns the slower side's milliseconds for one input.
   */
  private double settle(ProbeProcess first, ProbeProcess second) throws IOException {
    first.startSettling();
    second.startSettling();
    double a = first.finish();
    double b = second.finish();
    if (a < 0 || b < 0) {
      warn.accept("a fork never settled on " + cell);
    }
    List<Integer> cpus = Affinity.allowedCpus();
    if (!cpus.isEmpty()) {
      first.pin(cpus.get(cpus.size() - 1));
      second.pin(cpus.get(cpus.size() - 1));
    }
    return Math.max(Math.abs(a), Math.abs(b));
  }

  private void takeTurns(ProbeProcess old, ProbeProcess now, double millis, double turnMillis)
      throws IOException {
    int inputs = (int) Math.ceil(turnMillis / millis);
    int turns =
        millis > Probe.VERY_LONG_MILLIS
            ? VERY_LONG_TURNS
            : (int) Math.max(LONG_TURNS, Math.min(TURNS, ENOUGH_MILLIS / millis));
    double[] oldTimes = new double[turns];
    double[] logRatios = new double[turns];
    for (int turn = 0; turn < turns; turn++) {
      boolean oldFirst = random.nextBoolean();
      double firstTime = (oldFirst ? old : now).time((long) turn * inputs, inputs);
      double secondTime = (oldFirst ? now : old).time((long) turn * inputs, inputs);
      oldTimes[turn] = oldFirst ? firstTime : secondTime;
      logRatios[turn] = Math.log(oldFirst ? secondTime / firstTime : firstTime / secondTime);
    }
    beforeMs.add(Median.withDefaults().evaluate(oldTimes));
    ratios.add(Math.exp(Median.withDefaults().evaluate(logRatios)));
  }

  private void checkCosts(double old, double now) {
    if (!(Math.abs(now - old) <= COST_TOLERANCE * old)) {
      throw new CostsDiffer(
          "the plans of %s and %s cost differently on %s: %s against %s. One of them is wrong, so their speed is not compared"
              .formatted(before.name, after.name, cell, old, now));
    }
  }
}
