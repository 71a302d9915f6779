package org.repairplanner.planner;

import java.util.Optional;
import org.repairplanner.engine.layout.ComponentColumns;
import org.repairplanner.engine.layout.Labels;
import org.repairplanner.engine.layout.NodeLayout;
import org.repairplanner.engine.tree.Schedule;
import org.repairplanner.engine.tree.Tree;

/**
 * A machine as a tree of assemblies and parts. An assembly is broken if and only if one of its
 * children is, and parts fail independently.
 *
 * <p>Immutable and safe to share between threads.
 */
public final class RepairSystem {
  /** The id of the root that is added when the components given have no single top assembly. */
  public static final String IMPLICIT_ROOT = ComponentColumns.IMPLICIT_ROOT;

  final Tree tree;
  final Schedule schedule;
  final Labels labels;

  RepairSystem(NodeLayout layout) {
    tree = layout.tree;
    schedule = layout.schedule;
    labels = layout.labels;
  }

  /** Starts an empty system. */
  public static SystemBuilder builder() {
    return new SystemBuilder();
  }

  /** The top assembly. */
  public Component root() {
    return new Component(this, tree.size() - 1);
  }

  /** The component with this id, if there is one. */
  public Optional<Component> find(String id) {
    int node = labels.find(id);
    return node < 0 ? Optional.empty() : Optional.of(new Component(this, node));
  }

  /** The number of components, root included. Copies count once. */
  public int size() {
    return tree.size();
  }

  /** The number of components that have children. */
  public int assemblyCount() {
    return tree.assemblies();
  }

  /**
   * Every component once, depth first: a parent, then its children in the order they were added.
   */
  public Iterable<Component> components() {
    return () -> new DepthFirst(this);
  }
}
