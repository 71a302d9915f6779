package org.repairplanner.engine.layout;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.repairplanner.engine.tree.Tree;
import org.repairplanner.fact.Attribute;

/**
 * Components as they were added, one column per attribute. A column that is never used takes no
 * memory.
 */
public final class ComponentColumns {
  static final int NO_PARENT = -1;

  /** The id of the root that joins the components without a parent. */
  public static final String IMPLICIT_ROOT = "(system)";

  public final IdIndex ids = new IdIndex();
  public final TextColumn names = new TextColumn();
  public final BitSet sealed = new BitSet();
  public final BitSet knownBroken = new BitSet();
  public final BitSet wholeOnly = new BitSet();

  /** For each of the last so many rows, which evidence split off: the row that it is a copy of. */
  public final IntArrayList originals = new IntArrayList();

  final IntArrayList quantity = new IntArrayList();
  public final NumberColumn replaceCost = new NumberColumn(Tree.IMPOSSIBLE);
  public final NumberColumn inspectCost = new NumberColumn(Tree.IMPOSSIBLE);
  public final NumberColumn repairCost = new NumberColumn(Tree.IMPOSSIBLE);
  public final NumberColumn retestCost = new NumberColumn(0);
  public final NumberColumn failure = new NumberColumn(Double.NaN);

  /** It may be longer than {@link #size}. */
  public int[] parent = {};

  private int size;

  public NumberColumn column(Attribute attribute) {
    return switch (attribute) {
      case FAILURE_PROBABILITY -> failure;
      case REPLACE_COST -> replaceCost;
      case INSPECT_COST -> inspectCost;
      case REPAIR_COST -> repairCost;
      case RETEST_COST -> retestCost;
    };
  }

  public int size() {
    return size;
  }

  public int add(String id) {
    int row = size;
    if (!ids.add(id)) {
      throw new RejectedComponent(row, "duplicate id '" + id + "'");
    }
    if (row == parent.length) {
      parent = Arrays.copyOf(parent, row + row / 2 + 16);
    }
    parent[row] = NO_PARENT;
    size++;
    return row;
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

  /** Whether a row has neither a cost to replace nor one to inspect. */
  boolean lacksCosts(int row) {
    return replaceCost.get(row) == Tree.IMPOSSIBLE && inspectCost.get(row) == Tree.IMPOSSIBLE;
  }

  /** Gives back the room that the columns took to grow, before laying out needs more. */
  void trim() {
    ids.trim();
    names.trim();
    parent = Arrays.copyOf(parent, size);
  }

  RejectedComponent tooLarge(int row, String cause) {
    return RejectedComponent.tooLarge(row, "'" + ids.id(row) + "' " + cause);
  }

  public RejectedComponent invalid(int row, String cause) {
    return new RejectedComponent(row, "'" + ids.id(row) + "' " + cause);
  }
}
