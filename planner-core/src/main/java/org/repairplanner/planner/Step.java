package org.repairplanner.planner;

import static java.util.Objects.requireNonNull;

/**
 * One step in troubleshooting an assembly.
 *
 * @param component a child of the assembly
 * @param action what to do with it
 * @param count on how many of its copies, one after another, stopping when the assembly works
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

  /** Replaces every copy of a component. */
  public static Step replace(Component component) {
    return new Step(component, Action.REPLACE, component.quantity());
  }

  /** Inspects every copy of a component. */
  public static Step inspect(Component component) {
    return new Step(component, Action.INSPECT, component.quantity());
  }
}
