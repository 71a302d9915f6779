package org.repairplanner.engine.tree;

import org.jspecify.annotations.Nullable;

/**
 * The assemblies with neither cost. Nothing can be done with one as a whole, so every plan looks
 * through it, and plans its children as its parent's.
 */
public final class Phantoms {
  /**
   * No plan comes to a phantom's own steps, and in a deep nest of phantoms they would take
   * quadratic room. So only one with at most this many levels of phantoms below it gets any.
   */
  private static final int MAX_PLANNED_HEIGHT = 16;

  /** By assembly: its children, with each phantom replaced by its own. */
  private final int[] width;

  /** By assembly: the levels of phantoms directly below it. */
  private final int[] height;

  private final Tree tree;

  Phantoms(Tree tree) {
    this.tree = tree;
    width = new int[tree.assemblies()];
    height = new int[width.length];
    for (int assembly = 0; assembly < width.length; assembly++) {
      measure(assembly);
    }
  }

  /** Takes one assembly's children as they are now. */
  void measure(int assembly) {
    width[assembly] = 0;
    height[assembly] = 0;
    for (int child = tree.firstChild[assembly]; child < tree.firstChild[assembly + 1]; child++) {
      boolean phantom = tree.isPhantom(child);
      width[assembly] += phantom ? width[tree.assemblyOf[child]] : 1;
      height[assembly] =
          Math.max(height[assembly], phantom ? height[tree.assemblyOf[child]] + 1 : 0);
    }
  }

  /** Null if the tree has none. */
  static @Nullable Phantoms of(Tree tree) {
    for (int node : tree.nodeOf) {
      if (tree.isPhantom(node)) {
        return new Phantoms(tree);
      }
    }
    return null;
  }

  int width(int assembly) {
    return width[assembly];
  }

  boolean areIn(int assembly) {
    return height[assembly] > 0;
  }

  boolean isUnplanned(int assembly) {
    return height[assembly] > MAX_PLANNED_HEIGHT && tree.isPhantom(tree.nodeOf[assembly]);
  }
}
