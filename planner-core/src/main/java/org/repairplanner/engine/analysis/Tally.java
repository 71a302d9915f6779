package org.repairplanner.engine.analysis;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import org.repairplanner.analysis.Spending;
import org.repairplanner.engine.assembly.StepCode;
import org.repairplanner.engine.assembly.StepList;
import org.repairplanner.engine.layout.Labels;
import org.repairplanner.engine.numeric.CopySums;
import org.repairplanner.engine.tree.Tree;
import org.repairplanner.fact.Attribute;
import org.repairplanner.fact.Supply;

/**
 * Counts what a plan does in a mean breakdown, in one pass from the top down.
 *
 * <p>The root's procedure runs once. A procedure reaches each step with the chance that this or a
 * later one has a fault to find, and each broken subassembly that it finds is one run of that one's
 * procedure. These are the terms of Equation 10 without their prices.
 */
final class Tally {
  private final KeptPlan plan;
  private final Tree tree;

  // By node.
  private final double[] inspections;
  private final double[] replacements;
  private final double[] repairs;
  private final double[] retests;
  private final double[] openings;

  /** By assembly: how often its procedure is followed. */
  private final double[] followed;

  Tally(KeptPlan plan) {
    this.plan = plan;
    tree = plan.tree;
    inspections = new double[tree.size()];
    replacements = new double[tree.size()];
    repairs = new double[tree.size()];
    retests = new double[tree.size()];
    openings = new double[tree.size()];
    followed = new double[tree.assemblies()];
    followed[followed.length - 1] = tree.failure[tree.size() - 1] > 0 ? 1 : 0;
    for (int assembly = followed.length - 1; assembly >= 0; assembly--) {
      if (plan.tables.replacesWhole(assembly)) {
        replace(tree.nodeOf[assembly], followed[assembly]);
      } else if (followed[assembly] > 0) {
        openings[tree.nodeOf[assembly]] = followed[assembly];
        follow(assembly);
      }
    }
  }

  /** What the plan pays at one of a node's prices, or at all of them for its probability. */
  double spent(Attribute attribute, int node) {
    return switch (attribute) {
      case INSPECT_COST -> paid(inspections, attribute, node);
      case REPLACE_COST -> paid(replacements, attribute, node);
      case REPAIR_COST -> paid(repairs, attribute, node);
      case RETEST_COST -> paid(retests, attribute, node);
      case OPEN_COST -> paid(openings, attribute, node);
      case WAIT_COST ->
          tree.prices.supply(node) == Supply.AWAITED ? paid(replacements, attribute, node) : 0;
      case FAILURE_PROBABILITY ->
          spent(Attribute.INSPECT_COST, node)
              + spent(Attribute.REPLACE_COST, node)
              + spent(Attribute.REPAIR_COST, node)
              + spent(Attribute.RETEST_COST, node)
              + spent(Attribute.OPEN_COST, node)
              + spent(Attribute.WAIT_COST, node);
    };
  }

  /** A view that makes each entry when it is asked for. */
  List<Spending> byRow(Labels labels) {
    RowNodes nodes = new RowNodes(tree, labels);
    return new AbstractList<>() {
      @Override
      public int size() {
        return labels.originalRows();
      }

      @Override
      public Spending get(int row) {
        int first = labels.nodeOfRow(Objects.checkIndex(row, size()));
        return new Spending(
            labels.id(first),
            nodes.sum(first, node -> inspections[node]),
            nodes.sum(first, node -> replacements[node]),
            nodes.sum(first, node -> repairs[node]),
            nodes.sum(first, node -> retests[node]),
            nodes.sum(first, node -> spent(Attribute.FAILURE_PROBABILITY, node)));
      }
    };
  }

  /** An action that is never taken may have an infinite price. */
  private double paid(double[] counts, Attribute attribute, int node) {
    return counts[node] == 0 ? 0 : counts[node] * tree.value(attribute, node);
  }

  private void follow(int assembly) {
    StepList steps = plan.stepsOf(assembly);
    // Divided first: a product of two rare chances can underflow.
    double perChance = followed[assembly] / tree.failureWithin(assembly);
    double later = 0;
    for (int step = steps.size() - 1; step >= 0; step--) {
      int node = steps.node(step);
      double p = tree.failure[node];
      double reached = perChance * CopySums.reached(p, steps.count(step), later);
      double fixed = reached;
      if (steps.action(step) == StepCode.REPLACE) {
        replace(node, reached);
      } else {
        boolean looks = steps.action(step) == StepCode.INSPECT && !tree.isKnownBroken(node);
        inspections[node] += looks ? reached : 0;
        fixed = perChance * p * steps.count(step);
        fix(node, fixed);
      }
      retests[tree.nodeOf[assembly]] += fixed;
      later += CopySums.anyBroken(p, steps.count(step)) * (1 - later);
    }
  }

  private void fix(int node, double times) {
    if (tree.assemblyOf[node] != Tree.LEAF) {
      followed[tree.assemblyOf[node]] += times;
    } else if (tree.leafCost[node] < tree.replaceCost[node]) {
      repairs[node] += times;
    } else {
      replace(node, times);
    }
  }

  /** What is fixed by replacing its holder uses a spare of that. */
  private void replace(int node, double times) {
    boolean withHolder = tree.prices.supply(node) == Supply.WITH_ASSEMBLY;
    replacements[withHolder ? tree.prices.holderOf(node) : node] += times;
  }
}
