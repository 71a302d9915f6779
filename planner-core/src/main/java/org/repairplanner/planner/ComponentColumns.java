package org.repairplanner.planner;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Components as they were added, one column per attribute. A column ends at its last given value,
 * so that one that is never used takes no memory.
 */
final class ComponentColumns {
  static final int NO_PARENT = -1;

  /** The id of the root that joins the components without a parent. */
  static final String IMPLICIT_ROOT = "(system)";

  final IdIndex ids = new IdIndex();
  final TextColumn names = new TextColumn();
  final IntArrayList parent = new IntArrayList();
  final IntArrayList quantity = new IntArrayList();
  final DoubleArrayList replaceCost = new DoubleArrayList();
  final DoubleArrayList inspectCost = new DoubleArrayList();
  final DoubleArrayList repairCost = new DoubleArrayList();

  /** NaN where none was given. */
  final DoubleArrayList failure = new DoubleArrayList();

  int size() {
    return ids.size();
  }

  int add(String id) {
    if (!ids.add(id)) {
      throw new RejectedComponent(size(), "duplicate id '" + id + "'");
    }
    parent.add(NO_PARENT);
    failure.add(Double.NaN);
    return size() - 1;
  }

  void setCost(DoubleArrayList column, double cost) {
    while (column.size() < size()) {
      column.add(Tree.IMPOSSIBLE);
    }
    column.set(size() - 1, cost);
  }

  void setQuantity(int copies) {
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

  /** Gives back the room that the columns took to grow, before laying out needs more. */
  void trim() {
    ids.trim();
    names.trim();
    parent.trim();
    replaceCost.trim();
    inspectCost.trim();
    failure.trim();
  }

  RejectedComponent invalid(int row, String cause) {
    return new RejectedComponent(row, "'" + ids.id(row) + "' " + cause);
  }
}
