package org.repairplanner.engine.layout;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import org.repairplanner.engine.tree.Tree;

/**
 * Components as they were added, one column per attribute. A column ends at its last given value,
 * so that one that is never used takes no memory.
 */
public final class ComponentColumns {
  static final int NO_PARENT = -1;

  /** The id of the root that joins the components without a parent. */
  public static final String IMPLICIT_ROOT = "(system)";

  public final IdIndex ids = new IdIndex();
  public final TextColumn names = new TextColumn();
  public final IntArrayList parent = new IntArrayList();
  final IntArrayList quantity = new IntArrayList();
  public final DoubleArrayList replaceCost = new DoubleArrayList();
  public final DoubleArrayList inspectCost = new DoubleArrayList();
  public final DoubleArrayList repairCost = new DoubleArrayList();

  public final BitSet sealed = new BitSet();

  /** NaN where none was given. */
  public final DoubleArrayList failure = new DoubleArrayList();

  public int size() {
    return ids.size();
  }

  public int add(String id) {
    if (!ids.add(id)) {
      throw new RejectedComponent(size(), "duplicate id '" + id + "'");
    }
    parent.add(NO_PARENT);
    failure.add(Double.NaN);
    return size() - 1;
  }

  public void setCost(DoubleArrayList column, double cost) {
    while (column.size() < size()) {
      column.add(Tree.IMPOSSIBLE);
    }
    column.set(size() - 1, cost);
  }

  public void setQuantity(int copies) {
    if (copies != quantity(size() - 1)) {
      while (quantity.size() < size()) {
        quantity.add(1);
      }
      quantity.set(size() - 1, copies);
    }
  }

  int quantity(int row) {
    return row < quantity.size() ? quantity.getInt(row) : 1;
  }

  static boolean has(DoubleArrayList costs, int row) {
    return row < costs.size() && costs.getDouble(row) != Tree.IMPOSSIBLE;
  }

  /** Whether a row has neither a cost to replace nor one to inspect. */
  boolean lacksCosts(int row) {
    return !has(replaceCost, row) && !has(inspectCost, row);
  }

  /** Gives back the room that the columns took to grow, before laying out needs more. */
  void trim() {
    ids.trim();
    names.trim();
    parent.trim();
    replaceCost.trim();
    inspectCost.trim();
    failure.trim();
  }

  public RejectedComponent invalid(int row, String cause) {
    return new RejectedComponent(row, "'" + ids.id(row) + "' " + cause);
  }
}
