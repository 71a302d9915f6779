package org.repairplanner.bench.workload;

import java.util.stream.Stream;
import org.repairplanner.planner.Component;
import org.repairplanner.planner.RepairSystem;
import org.repairplanner.planner.SystemBuilder;

/** What a caller holds before it builds a system: a string for each id, and arrays of numbers. */
final class Description {
  private final String[] ids;
  private final int[] parent;
  private final int[] quantity;
  private final double[] replaceCost;
  private final double[] inspectCost;

  /** NaN for an assembly. */
  private final double[] failure;

  /**
   * Takes a generated system, in which the root comes first and every other component has both
   * costs.
   */
  Description(RepairSystem system) {
    int size = system.size();
    Component[] rows = new Component[size];
    system.components().forEach(component -> rows[component.index()] = component);
    ids = Stream.of(rows).map(Component::id).toArray(String[]::new);
    parent = Stream.of(rows).mapToInt(row -> row.parent().orElse(row).index()).toArray();
    quantity = Stream.of(rows).mapToInt(Component::quantity).toArray();
    replaceCost =
        Stream.of(rows).mapToDouble(row -> row.replaceCost().orElse(Double.NaN)).toArray();
    inspectCost =
        Stream.of(rows).mapToDouble(row -> row.inspectCost().orElse(Double.NaN)).toArray();
    failure =
        Stream.of(rows)
            .mapToDouble(row -> row.isAssembly() ? Double.NaN : row.failureProbability())
            .toArray();
  }

  RepairSystem build() {
    SystemBuilder builder = RepairSystem.builder().add(ids[0]);
    for (int row = 1; row < ids.length; row++) {
      builder
          .add(ids[row])
          .parent(ids[parent[row]])
          .replaceCost(replaceCost[row])
          .inspectCost(inspectCost[row]);
      if (quantity[row] > 1) {
        builder.quantity(quantity[row]);
      }
      if (!Double.isNaN(failure[row])) {
        builder.failureProbability(failure[row]);
      }
    }
    return builder.build();
  }
}
