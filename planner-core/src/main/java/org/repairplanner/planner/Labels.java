package org.repairplanner.planner;

/** The ids and names of the nodes. They stay in the order they were added; planning reads none. */
final class Labels {
  private final IdIndex ids;
  private final TextColumn names;
  private final int[] rowOfNode;
  private final int[] nodeOfRow;

  Labels(IdIndex ids, TextColumn names, int[] rowOfNode) {
    this.ids = ids;
    this.names = names;
    this.rowOfNode = rowOfNode;
    nodeOfRow = new int[rowOfNode.length];
    for (int node = 0; node < rowOfNode.length; node++) {
      nodeOfRow[rowOfNode[node]] = node;
    }
  }

  int row(int node) {
    return rowOfNode[node];
  }

  int nodeOfRow(int row) {
    return nodeOfRow[row];
  }

  String id(int node) {
    return ids.id(rowOfNode[node]);
  }

  String name(int node) {
    return names.get(rowOfNode[node]);
  }

  /** The node with this id, or a negative number. */
  int find(String id) {
    int row = ids.find(id);
    return row == IdIndex.ABSENT ? row : nodeOfRow[row];
  }
}
