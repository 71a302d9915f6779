package org.repairplanner.engine.layout;

/** The ids and names of the nodes. They stay in the order they were added; planning reads none. */
public final class Labels {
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

  public int row(int node) {
    return rowOfNode[node];
  }

  public int nodeOfRow(int row) {
    return nodeOfRow[row];
  }

  public String id(int node) {
    return ids.id(rowOfNode[node]);
  }

  public String name(int node) {
    return names.get(rowOfNode[node]);
  }

  /** The node with this id, or a negative number. */
  public int find(String id) {
    int row = ids.find(id);
    return row == IdIndex.ABSENT ? row : nodeOfRow[row];
  }
}
