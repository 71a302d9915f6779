package org.repairplanner.engine.analysis;

import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.repairplanner.engine.analysis.EstimateTable.Direction;
import org.repairplanner.engine.assembly.StepPricer;
import org.repairplanner.engine.layout.Labels;
import org.repairplanner.engine.run.Attempt;
import org.repairplanner.engine.run.LivePlan;
import org.repairplanner.engine.run.Symptoms;
import org.repairplanner.engine.tree.Tree;
import org.repairplanner.fact.Attribute;

/**
 * Moves each estimate down and up in a {@link LivePlan}, which solves only the assemblies above it,
 * and prices today's plan along the same path.
 *
 * <p>An estimate with few children on its path is within the free allowance, so an ordinary system
 * of any size is done whole. Dearer ones share the work limit, the likeliest to matter first.
 */
final class Trials {
  /** Free for each estimate. It covers both directions on a path with about 150 children. */
  private static final long ALLOWANCE = 32_768;

  /** The work to load, sort, write and price one child, which no search counts. */
  private static final long WORK_PER_CHILD = 64;

  /** That, and about what a search adds if no siblings tie. */
  private static final long USUAL_WORK_PER_CHILD = 100;

  private final JobRunner runner;
  private final KeptPlan today;
  private final Tree tree;
  private final Labels labels;
  private final EstimateTable table;

  Trials(JobRunner runner, KeptPlan today, Labels labels, EstimateTable table) {
    this.runner = runner;
    this.today = today;
    this.labels = labels;
    this.table = table;
    tree = today.tree;
  }

  void run(Tally tally, DoubleConsumer progress) {
    int[] order = likeliestFirst(tally);
    long granted = runner.jobSettings.workLimit();
    int done = runner.run(order.length, ALLOWANCE, () -> new Worker(order, granted), progress);
    Arrays.stream(order, 0, done).forEach(table::accept);

    // The limit is spent, but the cheap ones need none of it.
    long[] children = childrenOnPaths();
    int[] cheap =
        Arrays.stream(order, done, order.length)
            .filter(estimate -> isCheap(children[tree.lowestAffectedBy(table.node(estimate))]))
            .toArray();
    runner.run(cheap.length, Long.MAX_VALUE, () -> new Worker(cheap, ALLOWANCE / 2), part -> {});
    Arrays.stream(cheap).forEach(table::accept);
  }

  /**
   * Guesses how far each estimate can move the cost. A rate weighs as much as the faults that it
   * brings, each at the cost of a breakdown. A price weighs what the plan pays at it now, and what
   * another plan might pay for each fault.
   */
  private int[] likeliestFirst(Tally tally) {
    double[] faults = meanFaults();
    double total = today.tables.rootCost();
    long[] keys = new long[table.size()];
    for (int estimate = 0; estimate < keys.length; estimate++) {
      Attribute attribute = table.attribute(estimate);
      double weight =
          table.rowNodes.sum(
              table.node(estimate),
              node ->
                  tally.spent(attribute, node)
                      + faults[node]
                          * (attribute == Attribute.FAILURE_PROBABILITY
                              ? total
                              : Math.min(total, tree.value(attribute, node))));
      double factor = table.factor(attribute);
      keys[estimate] = -Double.doubleToLongBits(weight * (factor - 1 / factor));
    }
    int[] order = IntStream.range(0, keys.length).toArray();
    LongArrays.radixSortIndirect(order, keys, true);
    return order;
  }

  /** By node: the mean number of its copies that are broken in a breakdown. */
  private double[] meanFaults() {
    double[] faults = new double[tree.size()];
    faults[faults.length - 1] = 1;
    for (int assembly = tree.assemblies() - 1; assembly >= 0; assembly--) {
      double broken = tree.failureWithin(assembly);
      double perChance = broken == 0 ? 0 : faults[tree.nodeOf[assembly]] / broken;
      for (int child = tree.firstChild[assembly]; child < tree.firstChild[assembly + 1]; child++) {
        faults[child] = perChance * tree.failure[child] * tree.quantity(child);
      }
    }
    return faults;
  }

  /** By assembly: the children that it and those above it have. */
  private long[] childrenOnPaths() {
    long[] children = new long[tree.assemblies()];
    for (int assembly = children.length - 1; assembly >= 0; assembly--) {
      children[assembly] += width(assembly);
      for (int child = tree.firstChild[assembly]; child < tree.firstChild[assembly + 1]; child++) {
        if (tree.assemblyOf[child] != Tree.LEAF) {
          children[tree.assemblyOf[child]] = children[assembly];
        }
      }
    }
    return children;
  }

  /** Reaching inside searches the whole system at the root, whatever the path. */
  private boolean isCheap(long children) {
    return !runner.jobSettings.reachInside() && 2 * USUAL_WORK_PER_CHILD * children <= ALLOWANCE;
  }

  private int width(int assembly) {
    return tree.isUnplanned(assembly)
        ? tree.firstChild[assembly + 1] - tree.firstChild[assembly]
        : tree.width(assembly);
  }

  /** One thread's copy of the system. Between trials it has today's numbers and costs. */
  private final class Worker implements IntToLongFunction {
    private final int[] estimates;
    private final long granted;
    private final LivePlan live =
        new LivePlan(
            runner.baseSettings, tree, today.tables.schedule, labels, Symptoms.none(labels));
    private final StepPricer pricer = new StepPricer();
    private final double[] keptCosts = today.tables.cost.clone();

    Worker(int[] estimates, long granted) {
      this.estimates = estimates;
      this.granted = granted;
    }

    @Override
    public long applyAsLong(int job) {
      return tryOut(estimates[job], Direction.DOWN) + tryOut(estimates[job], Direction.UP);
    }

    private long tryOut(int estimate, Direction direction) {
      Attribute attribute = table.attribute(estimate);
      int first = table.node(estimate);
      for (int node = first; node != RowNodes.END; node = table.rowNodes.next(node)) {
        live.facts.edits.put(attribute, node, table.moved(attribute, node, direction));
      }
      Attempt best = live.tryOut(granted);
      IntList path = live.tried();
      long work = best.work();
      for (int i = 0; i < path.size(); i++) {
        int assembly = path.getInt(i);
        keptCosts[assembly] = today.price(pricer, live.facts.tree, assembly, keptCosts);
        work += WORK_PER_CHILD * Math.max(width(assembly), today.stepsOf(assembly).size());
      }
      table.record(
          estimate, direction, best.cost(), keptCosts[keptCosts.length - 1], best.proven());

      for (int i = 0; i < path.size(); i++) {
        keptCosts[path.getInt(i)] = today.tables.cost[path.getInt(i)];
      }
      for (int node = first; node != RowNodes.END; node = table.rowNodes.next(node)) {
        live.facts.edits.put(attribute, node, tree.value(attribute, node));
      }
      live.rollBack();
      return work;
    }
  }
}
