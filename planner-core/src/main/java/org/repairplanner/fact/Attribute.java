package org.repairplanner.fact;

import java.util.Locale;

/** A number that describes a component. */
public enum Attribute {
  /** The chance that one copy of a part is broken. */
  FAILURE_PROBABILITY,
  /** The cost to replace one copy. */
  REPLACE_COST,
  /** The cost to learn whether one copy is broken. */
  INSPECT_COST,
  /** The cost to repair a part that is known to be broken. */
  REPAIR_COST,
  /** The cost to test an assembly after each replacement or repair in it. */
  RETEST_COST;

  /** The name of its column in a system file, such as {@code replace_cost}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
