package org.repairplanner.engine.run;

import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.objects.Object2IntLinkedOpenHashMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.repairplanner.engine.layout.Labels;
import org.repairplanner.engine.tree.EditableTree;
import org.repairplanner.engine.tree.OneFault;
import org.repairplanner.engine.tree.Tree;
import org.repairplanner.fact.Evidence;

/**
 * A system's numbers and the evidence about it, kept in an {@link EditableTree} as both change.
 *
 * <p>A symptom, or that a component works or has no spare, changes only numbers, so the tree has
 * those. That one copy is broken, or works, changes that copy and not the others, which the tree
 * cannot hold. So the tree stays as it is, and the nodes are only marked. The broken one and all
 * above it are <i>known</i>, and copies that work are <i>cleared</i>. {@link SplitCopies} makes a
 * tree with those copies apart.
 *
 * <p>A change only marks the assemblies above it. {@link #settle} then refreshes each once, however
 * many changes there were below it.
 */
public final class Facts {
  public final EditableTree edits;
  public final Tree tree;
  final Tree original;
  final Labels labels;
  final Symptoms symptoms;
  private final IntConsumer listener;

  /** With how often it was learned, in the order in which it first was. */
  private final Object2IntLinkedOpenHashMap<Evidence> evidence =
      new Object2IntLinkedOpenHashMap<>();

  /** The nodes that are said to be broken, but for the root. */
  final IntLinkedOpenHashSet broken = new IntLinkedOpenHashSet();

  /** By known node: how many components in it are said to be broken, itself included. */
  private final Int2IntOpenHashMap brokenWithin = new Int2IntOpenHashMap();

  /** By node: how many of its copies are cleared, if any are. */
  final Int2IntLinkedOpenHashMap cleared = new Int2IntLinkedOpenHashMap();

  /** The evidence of symptoms. */
  final List<Evidence> seen = new ArrayList<>();

  private boolean seenHasChanged;

  /** What the original's exposures are multiplied by, since rates have grown. */
  private double scale = 1;

  private final IntArrayList marked = new IntArrayList();
  private final boolean[] isMarked;

  /** Tells the listener of each assembly whose plan a change may have outdated, lowest first. */
  public Facts(Tree original, Labels labels, Symptoms symptoms, IntConsumer listener) {
    this.original = original;
    this.labels = labels;
    this.symptoms = symptoms;
    this.listener = listener;
    isMarked = new boolean[original.assemblies()];
    edits = new EditableTree(original, this::markAbove);
    tree = edits.tree;
  }

  public List<Evidence> evidence() {
    List<Evidence> all = new ArrayList<>();
    evidence.forEach((piece, times) -> all.addAll(Collections.nCopies(times, piece)));
    return Collections.unmodifiableList(all);
  }

  /**
   * Adds a piece of evidence or takes it away. Returns false if that changes nothing.
   *
   * @throws IllegalArgumentException if there is no such component or symptom
   */
  public boolean set(Evidence piece, boolean holds) {
    if (piece.kind().namesSymptom()) {
      symptoms.table.chances(piece.id());
    }
    int node = piece.kind().namesSymptom() ? -1 : labels.nodeOf(piece.id());
    int times = evidence.getInt(piece);
    if (holds ? times > 0 && piece.kind() != Evidence.Kind.ONE_OK : times == 0) {
      return false;
    }
    int change = holds ? 1 : -1;
    if (evidence.addTo(piece, change) + change == 0) {
      evidence.removeInt(piece);
    }
    switch (piece.kind()) {
      case OK -> edits.setWorks(node, holds);
      case NO_SPARE -> edits.setLacksSpare(node, holds);
      case BROKEN -> markBroken(node, holds);
      case ONE_OK -> {
        if (cleared.addTo(node, change) + change == 0) {
          cleared.remove(node);
        }
      }
      case SYMPTOM, NO_SYMPTOM -> seenHasChanged |= holds ? seen.add(piece) : seen.remove(piece);
    }
    return true;
  }

  /** Brings the tree up to date with the changes so far. */
  public void settle() {
    if (seenHasChanged) {
      seenHasChanged = false;
      expose();
    }
    refreshMarked();
    while (edits.neededScale() < 1) {
      scale *= edits.neededScale();
      expose();
      refreshMarked();
    }
  }

  /** Whether one copy of it is known to be broken, beyond what goes without saying of the root. */
  public boolean isKnown(int node) {
    return brokenWithin.containsKey(node);
  }

  /** Whether it is known to be broken, and nothing in it is. Its parts are then not independent. */
  public boolean isLowestKnown(int node) {
    return broken.contains(node) && brokenWithin.get(node) == 1;
  }

  public boolean anyIsKnown() {
    return !brokenWithin.isEmpty();
  }

  public boolean anyIsCleared() {
    return !cleared.isEmpty();
  }

  /** Whether the original's order of assemblies still suits the tree, with no copies to split. */
  public boolean keepsLayout() {
    return !anyIsKnown()
        && !anyIsCleared()
        && IntStream.of(tree.nodeOf)
            .allMatch(node -> original.isPhantom(node) == tree.isPhantom(node));
  }

  /** The node, and those above it. */
  IntStream pathFrom(int node) {
    int root = tree.size() - 1;
    return IntStream.iterate(
        node, at -> at >= 0, at -> at == root ? -1 : tree.nodeOf[tree.parentOf(at)]);
  }

  private void markBroken(int node, boolean holds) {
    if (node == tree.size() - 1) {
      return;
    }
    if (holds) {
      broken.add(node);
    } else {
      broken.remove(node);
    }
    pathFrom(node)
        .forEach(
            above -> {
              if (brokenWithin.merge(above, holds ? 1 : -1, Integer::sum) == 0) {
                brokenWithin.remove(above);
              }
            });
    markAbove(node);
  }

  private void expose() {
    double[] likelihoods = symptoms.likelihoods(original, seen);
    double[] before = original.rules.exposure();
    edits.expose(node -> OneFault.times(OneFault.times(before[node], scale), likelihoods[node]));
  }

  private void markAbove(int node) {
    for (int assembly = tree.lowestAffectedBy(node);
        assembly != EditableTree.NO_PARENT && !isMarked[assembly];
        assembly = edits.parentOf(assembly)) {
      isMarked[assembly] = true;
      marked.add(assembly);
    }
  }

  /** An assembly has a higher number than any in it. */
  private void refreshMarked() {
    IntArrays.unstableSort(marked.elements(), 0, marked.size());
    for (int i = 0; i < marked.size(); i++) {
      int assembly = marked.getInt(i);
      isMarked[assembly] = false;
      edits.refresh(assembly);
      listener.accept(assembly);
    }
    marked.clear();
  }
}
