package org.repairplanner.generator;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import org.repairplanner.limits.Limits;

/** The tree of a random system. Nodes are numbered level by level from the root, 0. */
final class Shape {

  /** In a ragged tree, the chance that a node above the last level is a part. */
  private static final double STOP_CHANCE = 0.2;

  /** By node that has a parent: the parent. */
  final IntArrayList parent = new IntArrayList();

  final BitSet assemblies = new BitSet();

  Shape(int branching, int depth, boolean ragged, long seed) {
    parent.add(-1);
    int levelStart = 0;
    for (int level = 0; level < depth && levelStart < parent.size(); level++) {
      int levelEnd = parent.size();
      for (int node = levelStart; node < levelEnd; node++) {
        int width = ragged ? raggedWidth(branching, seed, node) : branching;
        if (width > Limits.MAX_COMPONENTS - parent.size()) {
          throw tooLarge(branching, depth);
        }
        assemblies.set(node, width > 0);
        for (int child = 0; child < width; child++) {
          parent.add(node);
        }
      }
      levelStart = levelEnd;
    }
    parent.trim();
  }

  static void checkSize(int branching, int depth) {
    long nodes = 1;
    long level = 1;
    for (int i = 0; i < depth && nodes <= Limits.MAX_COMPONENTS; i++) {
      level *= branching;
      nodes += level;
    }
    if (nodes > Limits.MAX_COMPONENTS) {
      throw tooLarge(branching, depth);
    }
  }

  private static int raggedWidth(int branching, long seed, int node) {
    if (node > 0 && Draw.STOP.fraction(seed, node) < STOP_CHANCE) {
      return 0;
    }
    return 1 + (int) (Draw.WIDTH.fraction(seed, node) * (2 * branching - 1));
  }

  private static IllegalArgumentException tooLarge(int branching, int depth) {
    return new IllegalArgumentException(
        "branching "
            + branching
            + " and depth "
            + depth
            + " pass the limit of "
            + Limits.text(Limits.MAX_COMPONENTS)
            + " components");
  }
}
