package org.repairplanner.engine.analysis;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.RandomAccess;
import org.repairplanner.analysis.AnalysisOptions;
import org.repairplanner.analysis.Estimate;
import org.repairplanner.analysis.Sensitivity;
import org.repairplanner.engine.layout.Labels;
import org.repairplanner.engine.tree.Tree;
import org.repairplanner.fact.Attribute;

/**
 * Every number that a system states, and what came of moving it, in arrays. Threads may fill in
 * different estimates at once.
 */
final class EstimateTable extends AbstractList<Estimate> implements RandomAccess {
  /** The two ways to move a number. */
  enum Direction {
    DOWN,
    UP
  }

  private static final Attribute[] ATTRIBUTES = Attribute.values();

  final RowNodes rowNodes;

  private final Tree tree;
  private final Labels labels;
  private final AnalysisOptions options;

  // By estimate.
  private final IntArrayList nodes = new IntArrayList();
  private final List<Attribute> attributes = new ArrayList<>();
  private final boolean[] tried;

  // By estimate and direction.
  private final double[] costs;
  private final double[] regrets;
  private final boolean[] proofs;

  EstimateTable(Tree tree, Labels labels, AnalysisOptions options) {
    this.tree = tree;
    this.labels = labels;
    this.options = options;
    rowNodes = new RowNodes(tree, labels);
    for (int row = 0; row < labels.originalRows(); row++) {
      int node = labels.nodeOfRow(row);
      for (Attribute attribute : ATTRIBUTES) {
        if (tree.states(attribute, ordinaryCopy(node))) {
          nodes.add(node);
          attributes.add(attribute);
        }
      }
    }
    tried = new boolean[size()];
    costs = new double[2 * size()];
    regrets = new double[costs.length];
    proofs = new boolean[costs.length];
  }

  @Override
  public int size() {
    return nodes.size();
  }

  @Override
  public Estimate get(int estimate) {
    int node = node(estimate);
    return new Estimate(
        labels.id(node),
        attribute(estimate),
        tree.value(attribute(estimate), ordinaryCopy(node)),
        result(estimate, Direction.DOWN),
        result(estimate, Direction.UP));
  }

  /** The first of its {@link RowNodes}. */
  int node(int estimate) {
    return nodes.getInt(estimate);
  }

  Attribute attribute(int estimate) {
    return attributes.get(estimate);
  }

  double factor(Attribute attribute) {
    return attribute == Attribute.FAILURE_PROBABILITY ? options.factor() : options.costFactor();
  }

  /** What is certain stays so: a free inspection, and a probability of 0 or 1. */
  double moved(Attribute attribute, int node, Direction direction) {
    double value = tree.value(attribute, node);
    double factor = factor(attribute);
    if (attribute == Attribute.FAILURE_PROBABILITY) {
      return Rates.scaled(value, Rates.of(value), direction == Direction.UP ? factor : 1 / factor);
    }
    return direction == Direction.UP ? value * factor : value / factor;
  }

  void record(int estimate, Direction direction, double best, double kept, boolean proven) {
    int at = place(estimate, direction);
    regrets[at] = KeptPlan.regret(kept, best);
    costs[at] = proven ? best : Math.min(best, kept);
    proofs[at] = proven;
  }

  /** Until then, what was recorded of it does not count. */
  void accept(int estimate) {
    tried[estimate] = true;
  }

  private Optional<Sensitivity> result(int estimate, Direction direction) {
    if (!tried[estimate]) {
      return Optional.empty();
    }
    int at = place(estimate, direction);
    double value = moved(attribute(estimate), ordinaryCopy(node(estimate)), direction);
    return Optional.of(new Sensitivity(value, costs[at], regrets[at], proofs[at]));
  }

  /** A copy that is known to be broken has lost its probability and its cost to inspect. */
  private int ordinaryCopy(int node) {
    return rowNodes.next(node) == RowNodes.END ? node : rowNodes.next(node);
  }

  private static int place(int estimate, Direction direction) {
    return 2 * estimate + (direction == Direction.UP ? 1 : 0);
  }
}
