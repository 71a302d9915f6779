package org.repairplanner.engine.layout;

import java.util.OptionalInt;
import org.repairplanner.engine.tree.Members;
import org.repairplanner.engine.tree.Schedule;
import org.repairplanner.engine.tree.Tree;
import org.repairplanner.limits.Limits;

/** A system as the planner reads it: its numbers, the order of its assemblies, and its text. */
public final class NodeLayout {
  private static final int[] NO_ROWS = {};

  public final Tree tree;
  public final Schedule schedule;
  public final Labels labels;

  private NodeLayout(NodeNumbering numbering, ComponentColumns rows) {
    schedule = numbering.schedule;
    tree =
        new Tree(
            new Tree.Links(
                numbering.firstChild,
                numbering.nodeOf,
                numbering.assemblyOf,
                numbering.nodesOf(rows.sealed),
                numbering.nodesOf(rows.knownBroken),
                numbering.nodesOf(rows.wholeOnly)),
            new Tree.Values(
                rows.replaceCost.drain(numbering.rowOfNode),
                rows.inspectCost.drain(numbering.rowOfNode),
                rows.repairCost.drain(rows.repairCost.isEmpty() ? NO_ROWS : numbering.rowOfNode),
                rows.retestCost.drain(
                    rows.retestCost.isEmpty() ? NO_ROWS : numbering.rowsOfAssemblies()),
                rows.failure.drain(numbering.rowOfNode)),
            rows.quantity.isEmpty() ? null : numbering.drain(rows.quantity, 1));
    labels = new Labels(rows.ids, rows.names, numbering.rowOfNode, rows.originals.toIntArray());
    OptionalInt crowded =
        tree.hasPhantoms()
            ? Members.firstWithTooManyCopies(tree, tree::isPhantom)
            : OptionalInt.empty();
    if (crowded.isPresent()) {
      throw rows.tooLarge(
          labels.row(tree.nodeOf[crowded.getAsInt()]),
          "holds over the limit of "
              + Limits.text(Members.MAX_COPIES)
              + " copies of one component, within subassemblies that have no cost; give one of them a cost");
    }
  }

  /**
   * Checks the structure and lays it out. Each column is freed as soon as it has been read.
   *
   * @throws RejectedComponent if the rows do not form a tree that can be planned
   */
  public static NodeLayout of(ComponentColumns rows) {
    NodeNumbering numbering = new NodeNumbering(Hierarchy.checked(rows));
    rows.parent = new int[0];
    return new NodeLayout(numbering, rows);
  }
}
