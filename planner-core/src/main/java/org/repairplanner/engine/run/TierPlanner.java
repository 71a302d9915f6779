package org.repairplanner.engine.run;

import org.repairplanner.engine.assembly.PlanTables;
import org.repairplanner.engine.assembly.Threads;
import org.repairplanner.engine.assembly.WorkBudget;
import org.repairplanner.engine.search.BranchAndBound;

/**
 * Plans a whole system: the entry to the engine.
 *
 * <p><b>Problem.</b> Each assembly needs its cheapest procedure, whose cost H is what its parent
 * pays to fix it. H depends only on the assembly's children and on their H, so one pass from the
 * parts up to the root is exact (Section 6.1).
 *
 * <p><b>Phases.</b>
 *
 * <ol>
 *   <li>{@link BlockPlanner} plans each block of the {@code Schedule}, tier by tier: narrow
 *       assemblies in a kernel, and the others by a solver, with a little search for each.
 *   <li>{@link UnprovenAssemblies} shares the work limit among those that need more.
 *   <li>{@link ReachPasses} improves that plan, if steps may reach inside subassemblies.
 * </ol>
 *
 * <p>Threads share a tier's blocks. A block's result depends only on the blocks below it, and never
 * on who plans it, so the plan is the same at any thread count. The caller works too, and its
 * helpers come from the common pool.
 */
public final class TierPlanner {
  /** Waking a thread takes about as long as planning a block, so each needs a few to pay off. */
  private static final int BLOCKS_PER_THREAD = 2;

  private TierPlanner() {}

  /** Fills the tables in. Returns a lower bound, which is the root's cost if that is proven. */
  public static double plan(RunSettings settings, PlanTables tables) {
    UnprovenAssemblies unproven = new UnprovenAssemblies();
    double[] bounds = planChildren(settings, tables, unproven);
    if (settings.reachInside()) {
      bounds = new ReachPasses(settings, tables, bounds, unproven.workSpent()).run();
    }
    return proven(bounds[bounds.length - 1], tables.rootCost());
  }

  /** The same, for settings with one thread, whose work can be counted. */
  public static Attempt planAlone(RunSettings settings, PlanTables tables) {
    WorkBudget own = BlockPlanner.acquire().work;
    long before = own.spent();
    UnprovenAssemblies unproven = new UnprovenAssemblies();
    double[] bounds = planChildren(settings, tables, unproven);
    long work = own.spent() - before;
    if (settings.reachInside()) {
      ReachPasses reach = new ReachPasses(settings, tables, bounds, unproven.workSpent());
      bounds = reach.run();
      work += reach.planner.work.spent();
    }
    double cost = tables.rootCost();
    return new Attempt(cost, proven(bounds[bounds.length - 1], cost) == cost, work);
  }

  /** The cost if the bound meets it but for rounding, and otherwise the bound. */
  static double proven(double bound, double cost) {
    return bound >= cost * (1 - BranchAndBound.TOLERANCE) ? cost : bound;
  }

  /** The paper's plan. Returns a lower bound for each assembly, which may be the array of costs. */
  static double[] planChildren(
      RunSettings settings, PlanTables tables, UnprovenAssemblies unproven) {
    int[] tierFirstBlock = tables.schedule.tierFirstBlock;
    BlockPlanner worker = BlockPlanner.acquire();
    try {
      for (int tier = 0; tier < tierFirstBlock.length - 1; tier++) {
        int from = tierFirstBlock[tier];
        int to = tierFirstBlock[tier + 1];
        int threads = Math.min(settings.threads(), (to - from) / BLOCKS_PER_THREAD);
        if (threads > 1) {
          share(settings, tables, unproven, from, to, threads);
        } else {
          for (int block = from; block < to; block++) {
            worker.planBlock(settings, tables, block, unproven);
          }
        }
      }
      return unproven.refine(settings, tables, worker);
    } finally {
      worker.release();
    }
  }

  private static void share(
      RunSettings settings,
      PlanTables tables,
      UnprovenAssemblies unproven,
      int from,
      int to,
      int threads) {
    Threads.share(
        threads,
        from,
        next -> {
          BlockPlanner worker = BlockPlanner.acquire();
          try {
            for (int block = next.getAsInt(); block < to; block = next.getAsInt()) {
              worker.planBlock(settings, tables, block, unproven);
            }
          } finally {
            worker.release();
          }
        });
  }
}
