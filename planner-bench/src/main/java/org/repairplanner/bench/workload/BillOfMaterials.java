package org.repairplanner.bench.workload;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.repairplanner.planner.RepairSystem;
import org.repairplanner.planner.SystemBuilder;

/**
 * The profile {@code bom}: a system shaped like a real bill of materials. Half of its assemblies
 * have one child, the widest have 66, and a third of its parts come in several copies. Every seed
 * has the same widths, in another tree.
 */
public final class BillOfMaterials {
  public static final String PROFILE = "bom";
  public static final int WIDEST = 66;
  public static final int LEVELS = 8;

  /** Chains below the root's children alone would have room for them all. */
  private static final int ASSEMBLIES = 400;

  private static final int[] WIDTHS =
      IntStream.range(0, ASSEMBLIES)
          .map(
              i ->
                  (int)
                      StrictMath.pow(
                          WIDEST + 0.5, StrictMath.pow(1 - i / (double) ASSEMBLIES, 2.6)))
          .toArray();

  public static final int NODES = 1 + IntStream.of(WIDTHS).sum();
  public static final int LEAVES = NODES - ASSEMBLIES;

  private static final int[] COPIES = {2, 2, 2, 3, 4, 4, 6, 8, 12, 24};

  private BillOfMaterials() {}

  public static RepairSystem generate(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int[] parent = parents(random);
    // Until its own turn, an assembly's entry collects the sum of its children.
    double[] cost = new double[NODES];
    SystemBuilder builder = RepairSystem.builder().add("n0");
    for (int node = NODES - 1; node > 0; node--) {
      boolean part = cost[node] == 0;
      int copies =
          random.nextInt(part ? 3 : 10) > 0 ? 1 : COPIES[random.nextInt(part ? COPIES.length : 5)];
      cost[node] =
          part ? StrictMath.pow(1000, random.nextDouble()) : cost[node] * random.nextDouble(0.4, 1);
      cost[parent[node]] += copies * cost[node];
      builder
          .add("n" + node)
          .parent("n" + parent[node])
          .quantity(copies)
          .replaceCost(cost[node])
          .inspectCost(cost[node] * random.nextDouble(0.05, 0.8));
      if (part) {
        builder.failureProbability(1e-6 * StrictMath.pow(300, random.nextDouble()));
      }
    }
    return builder.build();
  }

  /**
   * The root is the widest. Each other assembly, in random order, takes the place of a random part.
   */
  private static int[] parents(SplittableRandom random) {
    int[] parent = new int[NODES];
    int[] level = new int[NODES];
    IntArrayList widths = IntArrayList.wrap(WIDTHS.clone());
    IntArrayList places = IntArrayList.of(0);
    int next = 1;
    while (!widths.isEmpty()) {
      int assembly = places.removeInt(random.nextInt(places.size()));
      for (int left = widths.removeInt(assembly == 0 ? 0 : random.nextInt(widths.size()));
          left > 0;
          left--, next++) {
        parent[next] = assembly;
        level[next] = level[assembly] + 1;
        if (level[next] < LEVELS) {
          places.add(next);
        }
      }
    }
    return parent;
  }
}
