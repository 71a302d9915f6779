package org.repairplanner.engine.run;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.repairplanner.engine.assembly.PlanTables;
import org.repairplanner.engine.tree.Tree;

/**
 * The assemblies whose search outran its allowance, and a second pass that shares the plan's work
 * limit among them.
 *
 * <p>The pass is sequential and bottom up, so its result does not depend on the number of threads.
 * It plans each such assembly again, then each of its ancestors. An optimum can only rise with a
 * child's cost, so planning an ancestor from its children's lower bounds gives its own.
 */
final class UnprovenAssemblies {
  private @Nullable BitSet assemblies;
  private long spent;

  synchronized void add(int assembly) {
    if (assemblies == null) {
      assemblies = new BitSet();
    }
    assemblies.set(assembly);
  }

  /** Improves the plan, and returns each assembly's lower bound. Call it after all threads. */
  double[] refine(RunSettings settings, PlanTables tables, BlockPlanner worker) {
    if (assemblies == null) {
      return tables.cost;
    }
    Pass pass = new Pass(settings, tables, worker);
    pass.run(assemblies);
    spent = settings.workLimit() - pass.remaining;
    return pass.bounds;
  }

  /** How much of the work limit {@link #refine} took. */
  long workSpent() {
    return spent;
  }

  private static final class Pass {
    private final RunSettings settings;
    private final PlanTables tables;
    private final BlockPlanner worker;
    private final double[] bounds;
    private long remaining;

    Pass(RunSettings settings, PlanTables tables, BlockPlanner worker) {
      this.settings = settings;
      this.tables = tables;
      this.worker = worker;
      bounds = tables.cost.clone();
      remaining = settings.workLimit();
    }

    void run(BitSet hard) {
      Tree tree = tables.tree;
      int root = tree.assemblies() - 1;
      int hardLeft = hard.cardinality();
      BitSet pending = (BitSet) hard.clone();
      BitSet aboveGap = new BitSet();
      for (int assembly = pending.nextSetBit(0);
          assembly >= 0;
          assembly = pending.nextSetBit(assembly + 1)) {
        hardLeft -= hard.get(assembly) ? 1 : 0;
        if (aboveGap.get(assembly)) {
          double bound = plan(assembly, bounds, hardLeft + 2);
          plan(assembly, tables.cost, hardLeft + 1);
          bounds[assembly] = Math.min(bound, tables.cost[assembly]);
        } else {
          bounds[assembly] = plan(assembly, tables.cost, hardLeft + 1);
        }
        if (assembly < root) {
          int parent = tree.parentOf(tree.nodeOf[assembly]);
          pending.set(parent);
          boolean showsGap = aboveGap.get(assembly) && tree.isPhantom(tree.nodeOf[assembly]);
          if (showsGap || bounds[assembly] < tables.cost[assembly]) {
            aboveGap.set(parent);
          }
        }
      }
    }

    /** Plans with one of this many shares of the remaining work, and returns the lower bound. */
    private double plan(int assembly, double[] childCosts, int shares) {
      int block = tables.schedule.blockOf(assembly);
      tables.clearEntries(block, assembly);
      long granted =
          Math.max(BlockPlanner.allowance(settings, tables.tree, assembly), remaining / shares);
      worker.work.grant(granted);
      double gap = worker.planAssembly(settings, tables, block, assembly, childCosts);
      remaining -= granted - worker.work.remaining();
      return Math.max(0, tables.cost[assembly] - gap);
    }
  }
}
