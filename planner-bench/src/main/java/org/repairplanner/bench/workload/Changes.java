package org.repairplanner.bench.workload;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.StreamSupport;
import org.repairplanner.fact.Attribute;
import org.repairplanner.fact.Evidence;
import org.repairplanner.planner.Component;
import org.repairplanner.planner.Planner;
import org.repairplanner.planner.RepairSystem;
import org.repairplanner.planner.Scenario;

/**
 * A {@link Scenario} with a seeded series of changes, each to a part that is drawn from the whole
 * system. Parts are the deepest components, and a long series keeps them out of the nearer caches.
 */
public final class Changes {
  public final Scenario scenario;

  private final String[] ids;
  private final double[] probabilities;
  private final double[] costs;
  private final SplittableRandom random = new SplittableRandom(1);

  public Changes(Planner planner, RepairSystem system, int count) {
    scenario = Scenario.of(planner, system);
    List<Component> parts =
        StreamSupport.stream(system.components().spliterator(), false)
            .filter(component -> !component.isAssembly())
            .toList();
    List<Component> drawn = random.ints(count, 0, parts.size()).mapToObj(parts::get).toList();
    ids = drawn.stream().map(Component::id).toArray(String[]::new);
    probabilities = drawn.stream().mapToDouble(Component::failureProbability).toArray();
    costs = drawn.stream().mapToDouble(part -> part.replaceCost().orElseThrow()).toArray();
  }

  /**
   * Gives that turn's part a new probability or, on odd turns, a new cost. Returns the system's
   * cost.
   */
  public double changeNumber(int turn) {
    double factor = random.nextDouble(0.5, 1.5);
    if (turn % 2 == 0) {
      scenario.set(
          ids[turn], Attribute.FAILURE_PROBABILITY, Math.min(1, probabilities[turn] * factor));
    } else {
      scenario.set(ids[turn], Attribute.REPLACE_COST, costs[turn] * factor);
    }
    scenario.clearHistory();
    return provenCost();
  }

  /**
   * Learns that this turn's part is broken or, on odd turns, undoes that. Returns the system's
   * cost.
   */
  public double changeEvidence(int turn) {
    if (turn % 2 == 0) {
      scenario.learn(Evidence.broken(ids[turn]));
    } else {
      scenario.undo();
    }
    return provenCost();
  }

  private double provenCost() {
    double cost = scenario.expectedCostGivenFault();
    if (scenario.lowerBound() < cost) {
      throw new IllegalStateException(
          "the plan was not proven optimal, so its time does not count");
    }
    return cost;
  }
}
