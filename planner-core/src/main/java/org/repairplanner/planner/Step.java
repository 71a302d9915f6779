package org.repairplanner.planner;

import static java.util.Objects.requireNonNull;

import java.util.NoSuchElementException;

/**
 * One step in troubleshooting an assembly.
 *
 * @param component a child of the assembly, or a deeper component if the plan reaches inside or
 *     looks through the subassemblies between
 * @param action what to do with it
 * @param count on how many of its copies in one copy of the assembly, one after another, stopping
 *     when the assembly works
 */
public record Step(Component component, Action action, int count) {
  /** Checks that the count is positive. */
  public Step {
    requireNonNull(component);
    requireNonNull(action);
    if (count < 1) {
      throw new IllegalArgumentException("a step's count must be at least 1: " + count);
    }
  }

  /**
   * What the step costs for one copy, before fixing anything that it finds, and without the
   * {@linkplain Component#retestCost test} that follows a replacement or a fix.
   *
   * @throws NoSuchElementException if the component does not allow the action
   */
  public double visitCost() {
    return switch (action) {
      case REPLACE -> component.replaceCost().orElseThrow();
      case INSPECT -> component.inspectCost().orElseThrow();
      case REPAIR -> 0;
    };
  }

  /** Replaces every copy of a component in its parent. */
  public static Step replace(Component component) {
    return new Step(component, Action.REPLACE, component.quantity());
  }

  /** Inspects every copy of a component in its parent. */
  public static Step inspect(Component component) {
    return new Step(component, Action.INSPECT, component.quantity());
  }
}
