package org.repairplanner.engine.layout;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.repairplanner.engine.tree.Tree;

/**
 * Components as they were added, one column per attribute. The arrays may be longer than {@link
 * #size}. A list ends at its last given value, so that one that is never used takes no memory.
 */
public final class ComponentColumns {
  static final int NO_PARENT = -1;

  /** The id of the root that joins the components without a parent. */
  public static final String IMPLICIT_ROOT = "(system)";

  /** Up to this many rows, time matters more than spare room does. */
  private static final int FEW_ROWS = 1 << 21;

  public final IdIndex ids = new IdIndex();
  public final TextColumn names = new TextColumn();
  public final BitSet sealed = new BitSet();
  final IntArrayList quantity = new IntArrayList();
  final DoubleArrayList repairCost = new DoubleArrayList();

  public int[] parent = {};
  public double[] replaceCost = {};
  public double[] inspectCost = {};

  /** NaN where none was given. */
  public double[] failure = {};

  private int size;

  public int size() {
    return size;
  }

  public int add(String id) {
    int row = size;
    if (!ids.add(id)) {
      throw new RejectedComponent(row, "duplicate id '" + id + "'");
    }
    if (row == parent.length) {
      resize(row < FEW_ROWS ? Math.max(16, 2 * row) : row + row / 2);
    }
    parent[row] = NO_PARENT;
    replaceCost[row] = Tree.IMPOSSIBLE;
    inspectCost[row] = Tree.IMPOSSIBLE;
    failure[row] = Double.NaN;
    size++;
    return row;
  }

  /** For the last row. */
  public void setRepairCost(double cost) {
    while (repairCost.size() < size) {
      repairCost.add(Tree.IMPOSSIBLE);
    }
    repairCost.set(size - 1, cost);
  }

  /** For the last row. */
  public void setQuantity(int copies) {
    if (copies != quantity(size - 1)) {
      while (quantity.size() < size) {
        quantity.add(1);
      }
      quantity.set(size - 1, copies);
    }
  }

  int quantity(int row) {
    return row < quantity.size() ? quantity.getInt(row) : 1;
  }

  boolean hasRepairCost(int row) {
    return row < repairCost.size() && repairCost.getDouble(row) != Tree.IMPOSSIBLE;
  }

  /** Whether a row has neither a cost to replace nor one to inspect. */
  boolean lacksCosts(int row) {
    return replaceCost[row] == Tree.IMPOSSIBLE && inspectCost[row] == Tree.IMPOSSIBLE;
  }

  /** Gives back the room that the columns took to grow, before laying out needs more. */
  void trim() {
    ids.trim();
    names.trim();
    if (size > FEW_ROWS) {
      resize(size);
    }
  }

  public RejectedComponent invalid(int row, String cause) {
    return new RejectedComponent(row, "'" + ids.id(row) + "' " + cause);
  }

  private void resize(int capacity) {
    parent = Arrays.copyOf(parent, capacity);
    replaceCost = Arrays.copyOf(replaceCost, capacity);
    inspectCost = Arrays.copyOf(inspectCost, capacity);
    failure = Arrays.copyOf(failure, capacity);
  }
}
