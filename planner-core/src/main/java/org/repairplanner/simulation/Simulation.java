package org.repairplanner.simulation;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.repairplanner.planner.Action;
import org.repairplanner.planner.Component;
import org.repairplanner.planner.Plan;
import org.repairplanner.planner.Step;

/**
 * Draws faults, given that the system is broken, and adds up what following a plan spends.
 *
 * <pre>{@code
 * double dear = new Simulation(plan, 1).run(100_000).percentile(95);
 * }</pre>
 *
 * <p>A <i>trial</i> is one simulated repair. A seed gives the same trials on every JDK. An instance
 * is not thread-safe.
 *
 * <p>An assembly's copies are laid end to end, in the order of its steps, on a line where each
 * takes the length −ln(1 − p). Faults are then a Poisson process on that line. The first is drawn
 * given that there is one, so no draw is ever rejected however rare faults are, and a trial takes
 * time in proportion to its faults and not to the size of the system.
 */
public final class Simulation {
  /** Stands in for the infinite length at p = 1; the chance to get through it is 2e-22. */
  private static final double LONGEST = 50;

  /** The most trials in one run. */
  public static final int MAX_TRIALS = 10_000_000;

  private static final int MAX_USUAL_TRIALS = 100_000;
  private static final int MIN_USUAL_TRIALS = 30;

  /** The faults to draw in all: usually a few seconds' worth, and a few minutes' at most. */
  private static final double USUAL_FAULTS = 1e7;

  private static final double MAX_FAULTS = 1e9;

  /** The faults of one trial wait in memory. */
  private static final double MAX_FAULTS_PER_TRIAL = 2e7;

  private final Plan plan;
  private final double faultsPerTrial;
  private final Random random;
  private final Map<Component, Line> lines = new HashMap<>();
  private final Deque<Component> broken = new ArrayDeque<>();

  /** One assembly's steps, with the length and the cost of visits that lie before each. */
  private static final class Line {
    final List<Step> steps;
    final double[] start;
    final double[] spentBefore;

    final double retest;

    Line(List<Step> steps, double retest) {
      this.steps = steps;
      this.retest = retest;
      start = new double[steps.size() + 1];
      spentBefore = new double[steps.size() + 1];
      for (int i = 0; i < steps.size(); i++) {
        start[i + 1] = start[i] + length(steps.get(i)) * steps.get(i).count();
        spentBefore[i + 1] = spentBefore[i] + visitCost(steps.get(i)) * steps.get(i).count();
      }
    }

    /** A replacement is tested whether or not it was needed. */
    double visitCost(Step step) {
      return step.visitCost() + (step.action() == Action.REPLACE ? retest : 0);
    }
  }

  /**
   * Prepares to follow this plan.
   *
   * @throws IllegalArgumentException if its system cannot fail
   */
  public Simulation(Plan plan, long seed) {
    if (plan.system().root().failureProbability() == 0) {
      throw new IllegalArgumentException(
          "the system cannot fail, so there is no repair to simulate");
    }
    this.plan = plan;
    faultsPerTrial = faultsPerTrial(plan);
    // Random's sequence is fixed by its specification.
    random = new Random(HashCommon.murmurHash3(seed));
  }

  /**
   * As many trials as take a few seconds at most: 100,000, or fewer if each has very many faults.
   */
  public int usualTrials() {
    return (int)
        Math.max(MIN_USUAL_TRIALS, Math.min(MAX_USUAL_TRIALS, USUAL_FAULTS / faultsPerTrial));
  }

  /**
   * Simulates this many repairs. Another call goes on with further draws.
   *
   * @throws IllegalArgumentException at once, unless there are from 2 to {@link #MAX_TRIALS}
   *     trials, with up to 20 million faults expected in each and a billion in all
   */
  public CostSample run(int trials) {
    checkLimits(faultsPerTrial, trials);
    return new CostSample(DoubleStream.generate(this::trial).limit(trials).toArray());
  }

  static void checkLimits(double faultsPerTrial, int trials) {
    if (trials < 2 || trials > MAX_TRIALS) {
      throw new IllegalArgumentException(
          String.format(Locale.ROOT, "the trials must be from 2 to %,d: %d", MAX_TRIALS, trials));
    }
    if (faultsPerTrial > MAX_FAULTS_PER_TRIAL || faultsPerTrial * trials > MAX_FAULTS) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "%,d trials of about %,.0f faults each pass the limit of %,.0f faults in a trial or %,.0f in all",
              trials,
              faultsPerTrial,
              MAX_FAULTS_PER_TRIAL,
              MAX_FAULTS));
    }
  }

  /** At least the expected number of broken components that a trial visits. */
  private static double faultsPerTrial(Plan plan) {
    double total = 0;
    Deque<Map.Entry<Component, Double>> waiting =
        new ArrayDeque<>(List.of(Map.entry(plan.system().root(), 1.0)));
    while (!waiting.isEmpty()) {
      Map.Entry<Component, Double> next = waiting.pop();
      total += next.getValue();
      double within = next.getKey().failureProbabilityWithin();
      for (Step step : plan.procedure(next.getKey()).steps()) {
        double expected =
            next.getValue() * step.count() * (step.component().failureProbability() / within);
        if (step.action() == Action.REPLACE) {
          total += expected;
        } else {
          waiting.push(Map.entry(step.component(), expected));
        }
      }
    }
    return total;
  }

  /** The cost of one repair. */
  private double trial() {
    double spent = 0;
    broken.push(plan.system().root());
    while (!broken.isEmpty()) {
      Component component = broken.pop();
      Line line =
          component.isAssembly()
              ? lines.computeIfAbsent(
                  component, key -> new Line(plan.procedure(key).steps(), key.retestCost()))
              : null;
      spent +=
          line == null || line.steps.isEmpty()
              ? plan.procedure(component).costGivenFault()
              : troubleshoot(line);
    }
    return spent;
  }

  /**
   * Returns the cost of the visits and tests up to the last broken copy, and queues what they find.
   */
  private double troubleshoot(Line line) {
    int steps = line.steps.size();
    double end = line.start[steps];
    double at = -StrictMath.log1p(random.nextDouble() * StrictMath.expm1(-end));
    double spent;
    double retests = 0;
    int index = 0;
    do {
      int found = Arrays.binarySearch(line.start, index, steps, at);
      index = found >= 0 ? found : Math.max(index, -found - 2);
      Step step = line.steps.get(index);
      double copy = Math.min(step.count() - 1, Math.floor((at - line.start[index]) / length(step)));
      spent = line.spentBefore[index] + (copy + 1) * line.visitCost(step);
      if (step.action() != Action.REPLACE) {
        broken.push(step.component());
        retests += line.retest;
      }
      at = line.start[index] + (copy + 1) * length(step) - StrictMath.log1p(-random.nextDouble());
    } while (at < end);
    return spent + retests;
  }

  private static double length(Step step) {
    return Math.min(LONGEST, -StrictMath.log1p(-step.component().failureProbability()));
  }
}
