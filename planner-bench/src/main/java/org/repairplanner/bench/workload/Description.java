package org.repairplanner.bench.workload;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.repairplanner.planner.Component;
import org.repairplanner.planner.RepairSystem;
import org.repairplanner.planner.SystemBuilder;

/** What a caller holds before it builds a system: its ids as strings, and its numbers. */
final class Description {
  private record Row(
      String id,
      String parent,
      int quantity,
      double replaceCost,
      double inspectCost,
      double failure) {}

  private final String root;
  private final List<Row> rows = new ArrayList<>();

  /**
   * Takes a generated system, in which the root comes first and every other component has both
   * costs.
   */
  Description(RepairSystem system) {
    root = system.root().id();
    Component[] inOrder = new Component[system.size()];
    system.components().forEach(component -> inOrder[component.index()] = component);
    for (Component component : Arrays.asList(inOrder).subList(1, inOrder.length)) {
      rows.add(
          new Row(
              component.id(),
              component.parent().orElseThrow().id(),
              component.quantity(),
              component.replaceCost().orElseThrow(),
              component.inspectCost().orElseThrow(),
              component.isAssembly() ? Double.NaN : component.failureProbability()));
    }
  }

  RepairSystem build() {
    SystemBuilder builder = RepairSystem.builder().add(root);
    for (Row row : rows) {
      builder
          .add(row.id)
          .parent(row.parent)
          .replaceCost(row.replaceCost)
          .inspectCost(row.inspectCost);
      if (row.quantity > 1) {
        builder.quantity(row.quantity);
      }
      if (!Double.isNaN(row.failure)) {
        builder.failureProbability(row.failure);
      }
    }
    return builder.build();
  }
}
