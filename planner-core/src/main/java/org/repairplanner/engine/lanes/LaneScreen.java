package org.repairplanner.engine.lanes;

import org.repairplanner.engine.assembly.PlanTables;
import org.repairplanner.engine.tree.Schedule;
import org.repairplanner.engine.tree.Tree;

/**
 * Screens assemblies of one width, one in each vector lane, and plans those whose best plan is
 * clear. The others are left to a solver. An instance is scratch space for one thread, and needs
 * {@link VectorSupport}.
 *
 * <p>The tests are those of {@code Screening}, with F bounded by S·(1 − Σp) ≤ F ≤ S, where S is the
 * sum of p over the keys above. S is linear, so it needs no sort. The bounds are close if the
 * assembly seldom fails, as most must in a machine that has many and ever works.
 *
 * <p><b>The plan is the solver's.</b> Every decision clears a margin that is wider than the
 * solver's error, so the solver would make it too, within the search that it runs at any work
 * limit. Keys and their ties are the solver's as well. So it makes no difference which assemblies
 * come here.
 */
public final class LaneScreen {
  /** The most assemblies that are screened at once. */
  public static final int LANES = ScreenTable.LANES;

  /** Keeps every q from 1/2 up, since the solver's test for replacing is ours times q. */
  private static final double MAX_FAILURE = 0.5;

  private final RunChildren children = new RunChildren(LANES * Schedule.MAX_RUN_WIDTH);
  private final ScreenTable table = new ScreenTable();
  private final Leftovers leftovers = new Leftovers();

  /** Whether a run may be screened here. Scaled values and deduction need the solver. */
  public static boolean suits(PlanTables tables, int run, boolean deduce) {
    Tree tree = tables.tree;
    boolean nothingRepairable =
        tables.schedule.holdsOnlyParts(run) && tree.leafCost == tree.replaceCost;
    return tables.schedule.runWidth[run] != Schedule.GENERAL
        && !tree.needsScaling
        && (!deduce || nothingRepairable);
  }

  /**
   * Screens so many assemblies of a run, plans those that are clear, and returns a bit for each of
   * them.
   */
  public long plan(PlanTables tables, int block, int run, int first, int count) {
    int width = tables.schedule.runWidth[run];
    children.load(tables, first, count, tables.schedule.holdsOnlyParts(run));
    table.load(children, count, width);
    children.release();

    VectorScreening.screen(table);
    long everyChild = -1L >>> (Long.SIZE - width);
    long clear = 0;
    for (int lane = 0; lane < count; lane++) {
      long undecided = everyChild & ~(table.inspected[lane] | table.replaced[lane]);
      if (table.totalFailure[lane] <= MAX_FAILURE
          && (!tables.tree.hasPartThatCannotFail || allCanFail(lane))
          && (undecided == 0 || leftovers.settle(table, lane, undecided))) {
        clear |= 1L << lane;
      }
    }
    if (clear != 0) {
      write(tables, block, first, clear);
    }
    return clear;
  }

  private void write(PlanTables tables, int block, int first, long clear) {
    VectorScreening.rank(table);
    VectorScreening.chooseCosts(table);
    int[] cells = tables.cellsOf(block);
    for (long rest = clear; rest != 0; rest &= rest - 1) {
      int lane = Long.numberOfTrailingZeros(rest);
      table.sort(lane, cells, tables.reserveSingles(block, first + lane, table.width));
    }
    VectorScreening.price(table);
    for (long rest = clear; rest != 0; rest &= rest - 1) {
      int lane = Long.numberOfTrailingZeros(rest);
      tables.choose(first + lane, table.costGivenFault[lane]);
    }
  }

  private boolean allCanFail(int lane) {
    for (int child = 0; child < table.width; child++) {
      if (table.get(child, ScreenTable.FAILURE, lane) == 0) {
        return false;
      }
    }
    return true;
  }
}
