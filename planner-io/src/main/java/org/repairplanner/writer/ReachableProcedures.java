package org.repairplanner.writer;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.repairplanner.planner.Action;
import org.repairplanner.planner.Component;
import org.repairplanner.planner.Plan;
import org.repairplanner.planner.Procedure;
import org.repairplanner.planner.Step;

/** The assemblies whose steps a technician can come to, numbered from 1 as they are first met. */
final class ReachableProcedures {
  /** Is given each reachable assembly, in the order of their numbers. */
  interface Visitor {
    void visit(int number, Component assembly, Procedure procedure, ReachableProcedures numbers)
        throws IOException;
  }

  private final Deque<Component> waiting = new ArrayDeque<>();

  /** Made anew for each assembly: clearing a map takes as long as its largest size. */
  private Map<Component, Integer> metHere = new HashMap<>();

  private int met;

  private ReachableProcedures() {}

  static void visit(Plan plan, Visitor visitor) throws IOException {
    ReachableProcedures reachable = new ReachableProcedures();
    if (!plan.procedure(plan.system().root()).steps().isEmpty()) {
      reachable.numberOf(plan.system().root());
    }
    for (int number = 1; !reachable.waiting.isEmpty(); number++) {
      Component assembly = reachable.waiting.remove();
      reachable.metHere = new HashMap<>();
      visitor.visit(number, assembly, plan.procedure(assembly), reachable);
    }
  }

  /** Whether a step can lead to the steps of its component, which has this procedure. */
  static boolean leadsInto(Step step, Procedure inner) {
    return step.action() != Action.REPLACE && !inner.steps().isEmpty();
  }

  /**
   * The number of a component in the steps of the assembly being visited, which will now be visited
   * too.
   */
  int numberOf(Component assembly) {
    return metHere.computeIfAbsent(
        assembly,
        key -> {
          waiting.add(assembly);
          return ++met;
        });
  }
}
