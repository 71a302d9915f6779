package org.repairplanner.planner;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.repairplanner.engine.assembly.Children;
import org.repairplanner.engine.assembly.PlanTables;
import org.repairplanner.engine.assembly.StepCode;
import org.repairplanner.engine.assembly.StepWriter;

/** Checks a plan that a user wrote, and works out its costs. */
final class GivenPlan {
  private GivenPlan() {}

  static PlanTables price(RepairSystem system, Function<Component, List<Step>> given) {
    PlanTables tables = new PlanTables(system.tree, system.schedule);
    Children children = new Children();
    StepWriter sequence = new StepWriter();
    for (int block = 0; block < tables.schedule.blocks(); block++) {
      tables.allocate(block);
      int end = tables.schedule.blockStart(block + 1);
      for (int assembly = tables.schedule.blockStart(block); assembly < end; assembly++) {
        Component component = new Component(system, system.tree.nodeOf[assembly]);
        List<Step> steps = List.copyOf(given.apply(component));
        if (steps.isEmpty() && component.failureProbability() > 0) {
          tables.cost[assembly] =
              component.replaceCost().orElseThrow(() -> invalid(component, "cannot be replaced"));
          tables.steps[block][tables.firstCell(block, assembly)] = StepCode.WHOLE;
        } else {
          check(component, steps);
          children.load(system.tree, assembly, tables.cost);
          sequence.start(tables, block, assembly, children);
          write(steps, system.tree.firstChild[assembly], children, sequence);
          tables.cost[assembly] = sequence.costGivenFault();
        }
      }
    }
    return tables;
  }

  private static void write(
      List<Step> steps, int firstNode, Children children, StepWriter sequence) {
    for (int i = steps.size() - 1; i >= 0; i--) {
      Step step = steps.get(i);
      int offset = step.component().node - firstNode;
      int child = Arrays.binarySearch(children.offset, 0, children.size, offset);
      if (child >= 0) {
        sequence.prepend(children, child, step.action().code(), step.count());
      }
    }
  }

  private static void check(Component assembly, List<Step> steps) {
    Map<Component, Long> covered = new HashMap<>();
    Set<Step> seen = new HashSet<>();
    boolean deduced = false;
    for (Step step : steps) {
      Component child = step.component();
      if (!child.parent().equals(Optional.of(assembly))) {
        throw invalid(child, "is not a child of '" + assembly + "'");
      }
      if (!seen.add(new Step(child, step.action(), 1))) {
        throw invalid(child, "has two steps with the same action");
      }
      if (step.action() == Action.REPLACE && child.replaceCost().isEmpty()) {
        throw invalid(child, "cannot be replaced");
      }
      if (step.action() == Action.INSPECT && child.inspectCost().isEmpty()) {
        throw invalid(child, "cannot be inspected");
      }
      if (child.failureProbability() > 0) {
        if (deduced || (step.action() == Action.REPAIR && step.count() > 1)) {
          throw invalid(assembly, "has a repair step that is not for its last suspect");
        }
        deduced = step.action() == Action.REPAIR;
      }
      covered.merge(child, (long) step.count(), Long::sum);
    }
    for (Component child : assembly.children()) {
      long copies = covered.getOrDefault(child, 0L);
      if (child.failureProbability() > 0 && copies != child.quantity()) {
        throw invalid(child, "has a quantity of " + child.quantity() + " but steps for " + copies);
      }
    }
  }

  private static IllegalArgumentException invalid(Component component, String cause) {
    return new IllegalArgumentException("'" + component + "' " + cause);
  }
}
