package org.repairplanner.bench.workload;

import java.util.Locale;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.repairplanner.generator.Interval;
import org.repairplanner.generator.Profile;
import org.repairplanner.generator.SystemGenerator;
import org.repairplanner.planner.RepairSystem;

/**
 * Seeded systems to cycle through. Planning one small system again and again lets the branch
 * predictor learn it, which flatters every method that branches.
 */
final class Pool {
  /** The profile in which siblings are identical, so that every order ties exactly. */
  static final String TWINS = "twins";

  private static final int NODES = 1 << 16;
  private static final int SYSTEMS = 4;

  /** Past this size, one system is all that a fork's heap and set-up time allow. */
  private static final int LARGE = 500_000;

  /**
   * The exhaustive methods take about the same time on every system of a shape, so their pass is
   * cut to this many terms of Equation 10, some 30 ms. That leaves Table 1's pools whole.
   */
  private static final double TERMS = 1 << 22;

  private Pool() {}

  static RepairSystem[] systems(Cell cell) {
    return LongStream.range(0, size(cell)).mapToObj(generator(cell)).toArray(RepairSystem[]::new);
  }

  static int size(Cell cell) {
    long nodes = cell.nodes();
    long count = nodes > LARGE ? 1 : Math.max(SYSTEMS, (NODES + nodes - 1) / nodes);
    if (cell.task() == Task.PAPER || cell.task() == Task.GRAY) {
      count = Math.min(count, (long) (TERMS / Math.scalb((double) nodes, cell.branching())));
    }
    if (cell.task().reachesInside()) {
      // Each node takes a hundred times as long, and far too many branches to learn.
      count = Math.min(count, Math.max(nodes > NODES ? 1 : SYSTEMS, NODES / 8 / nodes));
    }
    return (int) Math.max(1, count);
  }

  /** Makes the system of a seed. */
  static LongFunction<RepairSystem> generator(Cell cell) {
    if (cell.profile().equals(TWINS)) {
      return SystemGenerator.of(cell.branching(), cell.depth(), Profile.UNIFORM)
              .withReplaceCost(new Interval(55, 55))
              .withInspectCost(new Interval(5, 5))
              .withFailureProbability(new Interval(0.01, 0.01))
          ::generate;
    }
    if (cell.isBillOfMaterials()) {
      return BillOfMaterials::generate;
    }
    Profile profile = Profile.valueOf(cell.profile().toUpperCase(Locale.ROOT));
    return SystemGenerator.of(cell.branching(), cell.depth(), profile)::generate;
  }
}
