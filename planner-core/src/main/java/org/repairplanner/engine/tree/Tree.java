package org.repairplanner.engine.tree;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.repairplanner.engine.numeric.CopySums;
import org.repairplanner.fact.Attribute;

/**
 * The numbers of a system, in primitive arrays.
 *
 * <p>Components are <i>nodes</i>, and those with children are numbered a second time as
 * <i>assemblies</i>, in the order of the {@link Schedule}. The children of assembly {@code a} are
 * the nodes {@code firstChild[a]} up to {@code firstChild[a + 1]}. So planning reads every array
 * once, from front to back, and the root is both the last node and the last assembly.
 *
 * <p>The user's numbers are <i>stated</i>. Those that the solvers read are derived from them, by
 * {@link Pricing} and {@link OneFault}. A derived array is the stated one until some rule applies.
 *
 * <p>A tree never changes, unless it is the private copy of an {@link EditableTree}.
 */
@SuppressWarnings("EnumOrdinal") // Only as an index in memory.
public final class Tree {
  /** In {@link #assemblyOf}: the node has no children. */
  public static final int LEAF = -1;

  /** The cost of an action that cannot be taken. It loses every comparison. */
  public static final double IMPOSSIBLE = Double.POSITIVE_INFINITY;

  /** A column that no node has a number in. */
  public static final double[] UNUSED = {};

  public final int[] firstChild;
  public final int[] nodeOf;
  public final int[] assemblyOf;

  /** By attribute and node. The last four attributes may be {@link #UNUSED}. */
  final double[][] stated;

  /** What replacing a node costs now, which a missing spare may change. */
  public final double[] replaceCost;

  /** That, or {@link #IMPOSSIBLE} if the node must be found broken first. The solvers' c. */
  public final double[] unseenCost;

  /** The lesser of repairing and replacing a leaf. */
  public final double[] leafCost;

  public final double[] inspectCost;

  /** The solvers' p. {@link #chance} turns it into what the user would call a probability. */
  public final double[] failure;

  public final Rules rules;
  public final Pricing prices;

  public boolean hasPartThatCannotFail;

  /** Whether a cost over a probability might overflow, or their product underflow, in a solver. */
  public boolean needsScaling;

  /** Whether a cost times a probability can underflow, which the kernels do not guard against. */
  public boolean productsUnderflow;

  /** Null when every quantity is 1. */
  final int @Nullable [] quantity;

  /** The nodes that no cut passes into. */
  private final BitSet sealed;

  /** The nodes that are known to be broken. Each is a single copy in the whole system. */
  private final BitSet knownBroken;

  /** The nodes whose spare is missing. */
  final BitSet withoutSpare;

  /** With one fault: the {@link #failure} of all that is still suspect. */
  private final double suspected;

  @Nullable Phantoms phantoms;

  // The least probability and the least cost above 0, or less than those.
  double rarest = 1;
  double cheapest = 1e300;

  /** The shape of a tree, as the fields of the same names. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Links(
      int[] firstChild,
      int[] nodeOf,
      int[] assemblyOf,
      BitSet sealed,
      BitSet knownBroken,
      BitSet withoutSpare) {}

  /**
   * What holds for the whole of a breakdown.
   *
   * @param confirmAbove nothing dearer is replaced unseen; {@link #IMPOSSIBLE} for no such rule
   * @param exposure by node, as {@link OneFault} defines it; {@link #UNUSED} for independent faults
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Rules(double confirmAbove, double[] exposure) {
    /** The paper's. */
    public static final Rules NONE = new Rules(IMPOSSIBLE, UNUSED);
  }

  /** Takes the arrays over, and fills in the failure probability of each assembly. */
  public Tree(Links links, double[][] stated, int @Nullable [] quantity, Rules rules) {
    this(links, stated, quantity, rules, false);
  }

  /** An editable tree has derived arrays of its own, since any rule may come to apply. */
  Tree(Links links, double[][] stated, int @Nullable [] quantity, Rules rules, boolean editable) {
    firstChild = links.firstChild;
    nodeOf = links.nodeOf;
    assemblyOf = links.assemblyOf;
    sealed = links.sealed;
    knownBroken = links.knownBroken;
    withoutSpare = links.withoutSpare;
    this.stated = stated;
    this.quantity = quantity;
    this.rules = rules;
    boolean reprices = editable || !withoutSpare.isEmpty();
    inspectCost = column(Attribute.INSPECT_COST);
    replaceCost = copyIf(reprices, column(Attribute.REPLACE_COST));
    unseenCost = copyIf(reprices || confirms(), replaceCost);
    leafCost = copyIf(editable || uses(Attribute.REPAIR_COST), replaceCost);
    failure = copyIf(editable || hasOneFault(), column(Attribute.FAILURE_PROBABILITY));
    prices = new Pricing(this);
    prices.deriveAll();
    for (int node = 0; hasOneFault() && node < failure.length; node++) {
      failure[node] = assemblyOf[node] == LEAF ? failureOfPart(node) : 0;
    }

    double leastCost = IMPOSSIBLE;
    for (Attribute attribute : Attribute.values()) {
      if (attribute != Attribute.FAILURE_PROBABILITY) {
        leastCost = Math.min(leastCost, leastPositive(column(attribute)));
      }
    }
    suspected = addUpFailures(leastCost);
    phantoms = Phantoms.of(this);
  }

  /**
   * The same machine with other weights, which are given for its parts. Its prices are shared, and
   * no logarithm is taken again, so that a symptom adds less than a plan takes.
   */
  Tree(Tree base, double[] exposure, double[] weights) {
    firstChild = base.firstChild;
    nodeOf = base.nodeOf;
    assemblyOf = base.assemblyOf;
    sealed = base.sealed;
    knownBroken = base.knownBroken;
    withoutSpare = base.withoutSpare;
    stated = base.stated;
    quantity = base.quantity;
    inspectCost = base.inspectCost;
    replaceCost = base.replaceCost;
    unseenCost = base.unseenCost;
    leafCost = base.leafCost;
    prices = base.prices;
    phantoms = base.phantoms;
    rules = new Rules(base.rules.confirmAbove, exposure);
    failure = weights;
    suspected = addUpFailures(base.cheapest);
  }

  /** Fills in those of the assemblies and the flags, and returns what is {@link #suspected}. */
  private double addUpFailures(double leastCost) {
    for (int assembly = 0; assembly < nodeOf.length; assembly++) {
      sumFailures(assembly);
    }
    double least = 1;
    for (double p : failure) {
      if (p < least) {
        hasPartThatCannotFail |= p == 0;
        least = p == 0 ? least : p;
      }
    }
    allowFor(least, leastCost);
    return hasOneFault() ? OneFault.suspected(this) : 1;
  }

  private static double[] copyIf(boolean differs, double[] values) {
    return differs ? values.clone() : values;
  }

  /** The same system under other rules. It shares what those leave alone. */
  public Tree under(Rules others) {
    return new Tree(links(), stated, quantity, others);
  }

  /** The number that stands for one that a component does not state. */
  public static double blank(Attribute attribute) {
    return switch (attribute) {
      case FAILURE_PROBABILITY -> Double.NaN;
      case RETEST_COST, OPEN_COST -> 0;
      case REPLACE_COST, INSPECT_COST, REPAIR_COST, WAIT_COST -> IMPOSSIBLE;
    };
  }

  /** Whether a tree may have {@link #UNUSED} for this attribute's column. */
  public static boolean isOptional(Attribute attribute) {
    return attribute.compareTo(Attribute.INSPECT_COST) > 0;
  }

  double[] column(Attribute attribute) {
    return stated[attribute.ordinal()];
  }

  /** False only if no node states this number. */
  public boolean uses(Attribute attribute) {
    return column(attribute).length > 0;
  }

  /** Whether exactly one part is broken. */
  public boolean hasOneFault() {
    return rules.exposure.length > 0;
  }

  /** Whether what is dear must be found broken before it is replaced. */
  public boolean confirms() {
    return rules.confirmAbove != IMPOSSIBLE;
  }

  /** The solvers' p for a part's stated probability. */
  double failureOfPart(int node) {
    double probability = value(Attribute.FAILURE_PROBABILITY, node);
    return hasOneFault() && !knownBroken.get(node)
        ? OneFault.weight(probability, rules.exposure[node])
        : probability;
  }

  /** The probability that one of the solvers' p stands for. Not for an editable tree. */
  public double chance(double p) {
    return p == 0 ? 0 : Math.min(1, p / suspected);
  }

  /** Sets the flags for a tree that has this probability and this cost, both above 0. */
  void allowFor(double probability, double cost) {
    rarest = Math.min(rarest, probability);
    cheapest = Math.min(cheapest, cost);
    needsScaling = rarest < 1e-80 || cheapest < 1e-100;
    productsUnderflow = rarest * cheapest < 1e-305;
  }

  /** No probability is between 0 and this. */
  public double rarest() {
    return rarest;
  }

  /** No cost is between 0 and this. */
  public double cheapest() {
    return cheapest;
  }

  /** Brings an assembly's probability up to date with its children's. */
  public void sumFailures(int assembly) {
    failure[nodeOf[assembly]] = knownBroken.get(nodeOf[assembly]) ? 1 : anyChildBroken(assembly);
  }

  private double anyChildBroken(int assembly) {
    double broken = 0;
    for (int child = firstChild[assembly]; child < firstChild[assembly + 1]; child++) {
      broken += CopySums.anyBroken(failure[child], quantity(child)) * (1 - broken);
    }
    return broken;
  }

  /** For a copy of the tree. */
  Links links() {
    return new Links(
        firstChild, nodeOf, assemblyOf, sealed, knownBroken, (BitSet) withoutSpare.clone());
  }

  private static double leastPositive(double[] values) {
    double least = 1e300;
    for (double value : values) {
      if (value < least && value > 0) {
        least = value;
      }
    }
    return least;
  }

  public int size() {
    return assemblyOf.length;
  }

  public int assemblies() {
    return nodeOf.length;
  }

  public boolean hasCopies() {
    return quantity != null;
  }

  public int quantity(int node) {
    return quantity == null ? 1 : quantity[node];
  }

  /**
   * What an assembly's procedure pays after every replacement or repair. Solvers never see it
   * apart: it is added to c and H of each member as they are loaded.
   */
  public double retestCost(int assembly) {
    double[] costs = column(Attribute.RETEST_COST);
    return costs.length == 0 ? 0 : costs[nodeOf[assembly]];
  }

  /** What an assembly's procedure pays once, before its steps; 0 if it cannot fail. */
  public double openCost(int assembly) {
    double[] costs = column(Attribute.OPEN_COST);
    return costs.length == 0 || failure[nodeOf[assembly]] == 0 ? 0 : costs[nodeOf[assembly]];
  }

  /** One of a node's stated numbers, or the {@link #blank} for it. */
  public double value(Attribute attribute, int node) {
    return uses(attribute) ? column(attribute)[node] : blank(attribute);
  }

  /** Whether a node has this number of its own. An assembly's probability is derived. */
  public boolean states(Attribute attribute, int node) {
    return attribute == Attribute.FAILURE_PROBABILITY
        ? assemblyOf[node] == LEAF
        : value(attribute, node) != blank(attribute);
  }

  public boolean lacksSpare(int node) {
    return withoutSpare.get(node);
  }

  public boolean isKnownBroken(int node) {
    return knownBroken.get(node);
  }

  /**
   * The chance of a fault that follows from an assembly's children, by which its own procedure's
   * cost is divided. If it is known to be broken, {@link #failure} has 1 instead, for the assembly
   * above.
   */
  public double failureWithin(int assembly) {
    return knownBroken.get(nodeOf[assembly]) ? anyChildBroken(assembly) : failure[nodeOf[assembly]];
  }

  public boolean isSealed(int node) {
    return sealed.get(node);
  }

  /** Whether a cut may pass into this node. */
  public boolean isPassable(int node) {
    return assemblyOf[node] != LEAF && !sealed.get(node) && value(Attribute.OPEN_COST, node) == 0;
  }

  /** Whether a node is one of the {@link Phantoms}. The root never is. */
  public boolean isPhantom(int node) {
    return replaceCost[node] == IMPOSSIBLE && inspectCost[node] == IMPOSSIBLE && node != size() - 1;
  }

  public boolean hasPhantoms() {
    return phantoms != null;
  }

  /** Whether one of an assembly's children is a phantom. */
  public boolean holdsPhantom(int assembly) {
    return phantoms != null && phantoms.areIn(assembly);
  }

  /** Whether an assembly is a phantom that gets no steps of its own. */
  public boolean isUnplanned(int assembly) {
    return phantoms != null && phantoms.isUnplanned(assembly);
  }

  /** The number of an assembly's children, looking through phantoms. */
  public int width(int assembly) {
    return phantoms == null
        ? firstChild[assembly + 1] - firstChild[assembly]
        : phantoms.width(assembly);
  }

  /** The assembly that holds a node other than the root, in O(log n). */
  public int parentOf(int node) {
    int found = Arrays.binarySearch(firstChild, node);
    return found >= 0 ? found : -found - 2;
  }

  /** H: what it costs to fix a node known to be broken, given that cost for each assembly. */
  public double fixCost(int node, double[] assemblyCosts) {
    int assembly = assemblyOf[node];
    return assembly == LEAF ? leafCost[node] : assemblyCosts[assembly];
  }

  /** The lowest assembly whose plan a node's numbers bear on: itself, or the one that holds it. */
  public int lowestAffectedBy(int node) {
    return assemblyOf[node] == Tree.LEAF ? parentOf(node) : assemblyOf[node];
  }
}
