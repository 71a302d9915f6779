package org.repairplanner.simulation;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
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
 * <p>An assembly's copies are laid end to end, in the order of its steps, on a line where each
 * takes the length −ln(1 − p). Faults are then a Poisson process on that line. The first is drawn
 * given that there is one, so no draw is ever rejected however rare faults are, and a trial takes
 * time in proportion to its faults and not to the size of the system.
 */
public final class Simulation {
  /** Stands in for the infinite length at p = 1; the chance to get through it is 2e-22. */
  private static final double LONGEST = 50;

  private final Plan plan;
  private final Random random;
  private final Map<Component, Line> lines = new HashMap<>();
  private final Deque<Component> broken = new ArrayDeque<>();

  /** One assembly's steps, with the length and the cost of visits that lie before each. */
  private static final class Line {
    final List<Step> steps;
    final double[] start;
    final double[] spentBefore;

    Line(List<Step> steps) {
      this.steps = steps;
      start = new double[steps.size() + 1];
      spentBefore = new double[steps.size() + 1];
      for (int i = 0; i < steps.size(); i++) {
        start[i + 1] = start[i] + length(steps.get(i)) * steps.get(i).count();
        spentBefore[i + 1] = spentBefore[i] + steps.get(i).visitCost() * steps.get(i).count();
      }
    }
  }

  /**
   * {@link Random}'s sequence is fixed by its specification, so a seed means the same everywhere.
   */
  public Simulation(Plan plan, long seed) {
    this.plan = plan;
    random = new Random(HashCommon.murmurHash3(seed));
  }

  /** At least the expected number of broken components that a trial visits. */
  public static double faultsPerTrial(Plan plan) {
    double total = 0;
    Deque<Map.Entry<Component, Double>> waiting =
        new ArrayDeque<>(List.of(Map.entry(plan.system().root(), 1.0)));
    while (!waiting.isEmpty()) {
      Map.Entry<Component, Double> next = waiting.pop();
      total += next.getValue();
      for (Step step : plan.procedure(next.getKey()).steps()) {
        double expected =
            next.getValue()
                * step.count()
                * (step.component().failureProbability() / next.getKey().failureProbability());
        if (step.action() == Action.REPLACE) {
          total += expected;
        } else {
          waiting.push(Map.entry(step.component(), expected));
        }
      }
    }
    return total;
  }

  /** Simulates this many repairs, which is at least two. */
  public CostSample run(int trials) {
    return new CostSample(DoubleStream.generate(this::trial).limit(trials).toArray());
  }

  /** The cost of one repair. */
  private double trial() {
    double spent = 0;
    broken.push(plan.system().root());
    while (!broken.isEmpty()) {
      Component component = broken.pop();
      Line line =
          component.isAssembly()
              ? lines.computeIfAbsent(component, key -> new Line(plan.procedure(key).steps()))
              : null;
      spent +=
          line == null || line.steps.isEmpty()
              ? plan.procedure(component).costGivenFault()
              : troubleshoot(line);
    }
    return spent;
  }

  /** Returns the cost of the visits up to the last broken copy, and queues what they find. */
  private double troubleshoot(Line line) {
    int steps = line.steps.size();
    double end = line.start[steps];
    double at = -StrictMath.log1p(random.nextDouble() * StrictMath.expm1(-end));
    double spent;
    int index = 0;
    do {
      int found = Arrays.binarySearch(line.start, index, steps, at);
      index = found >= 0 ? found : Math.max(index, -found - 2);
      Step step = line.steps.get(index);
      double copy = Math.min(step.count() - 1, Math.floor((at - line.start[index]) / length(step)));
      spent = line.spentBefore[index] + (copy + 1) * step.visitCost();
      if (step.action() != Action.REPLACE) {
        broken.push(step.component());
      }
      at = line.start[index] + (copy + 1) * length(step) - StrictMath.log1p(-random.nextDouble());
    } while (at < end);
    return spent;
  }

  private static double length(Step step) {
    return Math.min(LONGEST, -StrictMath.log1p(-step.component().failureProbability()));
  }
}
