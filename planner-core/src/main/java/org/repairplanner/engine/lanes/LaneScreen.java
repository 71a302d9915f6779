package org.repairplanner.engine.lanes;

import org.repairplanner.engine.assembly.PlanTables;
import org.repairplanner.engine.assembly.StepCode;
import org.repairplanner.engine.numeric.Branchless;
import org.repairplanner.engine.tree.Schedule;
import org.repairplanner.engine.tree.Tree;

/**
 * Screens assemblies of one width, one in each vector lane, and plans those whose best plan is
 * clear. The others are left to a solver. An instance is scratch space for one thread, and needs
 * {@link VectorSupport}.
 *
 * <p>The tests are those of {@code Screening}, in floats, of which a vector holds twice as many. F
 * is a sum of weights over the keys above, so its integral needs no sort. A child's weight is its p
 * times the q of those with higher keys. If an assembly seldom fails, as most must in a machine
 * that ever works, p alone is close enough, and F is between that sum and Πq times it.
 *
 * <p><b>The plan is the solver's.</b> Every decision clears a margin that is wider than the error
 * here and in the solver, so the solver would make it too, within the search that it runs at any
 * work limit. The order is checked against the solver's keys, and priced with its operations. So it
 * makes no difference which assemblies come here.
 */
public final class LaneScreen {
  /** The most assemblies that are screened at once. */
  public static final int LANES = ScreenTable.LANES;

  /** Beyond this, q would lose too many of a float's digits. */
  private static final float MAX_FAILURE = 0.875f;

  // Within these, no key or sum leaves the range of floats, and what underflows is far below a
  // margin. The weights of one fault are around 1e-20.
  private static final double LEAST_PROBABILITY = 1e-30;
  private static final double LEAST_COST = 1e-15;
  private static final double MAX_COST = 1e15;
  private static final double MAX_KEY = 1e35;

  /** Below this probability, the margin of a child that costs nothing underflows too. */
  private static final double LEAST_BESIDE_A_FREE_CHILD = 1e-15;

  private final RunChildren children = new RunChildren(LANES * Schedule.MAX_RUN_WIDTH);
  private final ScreenTable table = new ScreenTable();
  private final Leftovers leftovers = new Leftovers();

  /** By place in one lane's order: the child. */
  private final int[] order = new int[Schedule.MAX_RUN_WIDTH];

  /** Whether a run may be screened here. Tiny values and deduction need the solver. */
  public static boolean suits(PlanTables tables, int run, boolean deduce) {
    Tree tree = tables.tree;
    return tables.schedule.runWidth[run] != Schedule.GENERAL
        && tree.rarest() >= LEAST_PROBABILITY
        && tree.cheapest() >= LEAST_COST
        && (!deduce || (tables.schedule.holdsOnlyParts(run) && tree.leafCost == tree.unseenCost));
  }

  /**
   * Screens so many assemblies of a run, plans those that are clear, and returns a bit for each of
   * them.
   */
  public long plan(PlanTables tables, int block, int run, int first, int count) {
    children.load(tables, first, count, tables.schedule.holdsOnlyParts(run));
    table.load(children, count, tables.schedule.runWidth[run]);
    VectorScreening.screen(table, count);
    long clear = 0;
    for (int lane = 0; lane < count; lane++) {
      clear |= isInRange(tables.tree, lane) && isDecided(lane) ? 1L << lane : 0;
    }
    if (clear != 0) {
      VectorScreening.RANK.run(table, table.width);
    }
    for (long rest = clear; rest != 0; rest &= rest - 1) {
      int lane = Long.numberOfTrailingZeros(rest);
      clear ^= write(tables, block, first + lane, lane) ? 0 : 1L << lane;
    }
    children.release();
    return clear;
  }

  private boolean isInRange(Tree tree, int lane) {
    boolean refusesFree = tree.rarest() < LEAST_BESIDE_A_FREE_CHILD;
    for (int child = 0;
        child < table.width && (tree.hasPartThatCannotFail || refusesFree);
        child++) {
      int at = children.start + lane * table.width + child;
      if (children.failure[at] == 0 || (refusesFree && children.replaceCost[at] == 0)) {
        return false;
      }
    }
    return table.likeliest[lane] <= MAX_FAILURE
        && table.totalCost[lane] <= Math.min(MAX_COST, MAX_KEY * tree.rarest());
  }

  private boolean isDecided(int lane) {
    long decided =
        ScreenTable.childrenIn(table.inspected, lane)
            | ScreenTable.childrenIn(table.replaced, lane);
    long undecided = ~decided & -1L >>> (Long.SIZE - table.width);
    return undecided == 0 || leftovers.settle(table, lane, undecided);
  }

  /**
   * Writes and prices a lane's steps as {@code StepWriter} does, to the bit. Returns false if their
   * order is not the solver's.
   */
  private boolean write(PlanTables tables, int block, int assembly, int lane) {
    int width = table.width;
    for (int child = 0; child < width; child++) {
      order[table.ranks[child * LANES + lane]] = child;
    }
    int[] entries = tables.entriesOf(block);
    int firstEntry = tables.reserveSingles(block, assembly, width);
    long inspected = ScreenTable.childrenIn(table.inspected, lane);
    int start = children.start + lane * width;
    int fixStart = children.fixStart + lane * width;
    double later = 0;
    double total = 0;
    double nextKey = Double.MAX_VALUE;
    int next = width;
    for (int place = width - 1; place >= 0; place--) {
      int child = order[place];
      int inspects = (int) (inspected >>> child) & 1;
      double p = children.failure[start + child];
      double fix = Branchless.choose(inspects, children.fixCost[fixStart + child] * p, 0);
      double visit =
          Branchless.choose(
              inspects, children.inspectCost[start + child], children.replaceCost[start + child]);
      double key = visit * ((1 - p) / p);
      if (!(key < nextKey || (key == nextKey && child < next))) {
        return false;
      }
      later += p * (1 - later);
      total += visit * later + fix;
      entries[firstEntry + place] = StepCode.of(child, StepCode.REPLACE + inspects);
      nextKey = key;
      next = child;
    }
    tables.choose(assembly, tables.tree.openCost(assembly) + total / later);
    return true;
  }
}
