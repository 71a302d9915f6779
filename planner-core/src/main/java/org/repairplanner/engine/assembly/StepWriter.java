package org.repairplanner.engine.assembly;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.repairplanner.engine.numeric.Branchless;
import org.repairplanner.engine.numeric.CopySums;

/**
 * Writes one assembly's steps into a plan, last step first, and adds up Equation 10 on the way.
 *
 * <p>Going backwards turns the equation's 1 − Π(1 − p) into F ← F + p(1 − F), which keeps its
 * digits when faults are rare.
 */
public final class StepWriter {

  private int[] entries = StepCode.NO_ENTRIES;
  private int @Nullable [] counts;
  private int next;
  private int end;
  private double cost;
  private double broken;
  private double costUnit;
  private double openCost;

  /** Starts the assembly that these children were loaded from. */
  public void start(PlanTables tables, int block, int assembly, Children children) {
    costUnit = children.costUnit;
    openCost = children.openCost;
    entries = tables.entriesOf(block);
    counts = tables.counts == null ? null : tables.counts[block];
    end = tables.firstEntry(block, assembly + 1);
    next = end;
    cost = 0;
    broken = 0;
  }

  /** Starts steps of its own, for children that were loaded from a cut. */
  public void startCut(Children children) {
    costUnit = children.costUnit;
    openCost = children.openCost;
    end = 2 * children.size + 1;
    next = end;
    entries = new int[end];
    counts = new int[end];
    cost = 0;
    broken = 0;
  }

  /** The steps since {@link #startCut}. */
  public StepList cutSteps() {
    return new StepList(
        Arrays.copyOfRange(entries, next, end),
        Arrays.copyOfRange(requireNonNull(counts), next, end));
  }

  /** Puts a step before all the others. */
  public void prepend(Children children, int child, int action, int count) {
    double added = CopySums.anyBroken(children.failure[child], count) * (1 - broken);
    account(children.stepCost(child, action, count, broken), broken + added);
    put(StepCode.of(children.offset[child], action), count);
  }

  /**
   * Puts steps on single copies before all the others.
   *
   * @param choices in order: twice the child, and one more if it is replaced rather than inspected
   */
  public void prependSingles(Children children, int[] choices, int count) {
    double[] failure = children.failure;
    double[] replaceCost = children.replaceCost;
    double[] inspectCost = children.inspectCost;
    double[] fixCost = children.fixCost;
    int[] offset = children.offset;
    int first = next - count;
    double later = broken;
    double total = cost;
    for (int step = count - 1; step >= 0; step--) {
      int child = choices[step] >> 1;
      int replaced = choices[step] & 1;
      double p = failure[child];
      later += p * (1 - later);
      // The action is a coin toss.
      total +=
          Branchless.choose(
              replaced,
              replaceCost[child] * later,
              inspectCost[child] * later + fixCost[child] * p);
      entries[first + step] = StepCode.of(offset[child], StepCode.INSPECT - replaced);
    }
    if (counts != null) {
      Arrays.fill(counts, first, next, 1);
    }
    next = first;
    broken = later;
    cost = total;
  }

  /**
   * The same for children with copies.
   *
   * @param copies by choice
   */
  public void prependCopies(Children children, int[] choices, int count, int[] copies) {
    int[] written = requireNonNull(counts);
    int first = next - count;
    double later = broken;
    double total = cost;
    for (int step = count - 1; step >= 0; step--) {
      int child = choices[step] >> 1;
      int replaced = choices[step] & 1;
      int many = copies[choices[step]];
      total += children.visitCost(child, replaced, many, children.reached(child, many, later));
      later += children.anyBroken(child, many) * (1 - later);
      entries[first + step] = StepCode.of(children.offset[child], StepCode.INSPECT - replaced);
      written[first + step] = many;
    }
    next = first;
    broken = later;
    cost = total;
  }

  /** The probability that a child in one of the steps so far is broken. */
  public double broken() {
    return broken;
  }

  /** Takes the cost of some steps, and {@link #broken} with them, from a caller that has both. */
  public void account(double addedCost, double newBroken) {
    cost += addedCost;
    broken = newBroken;
  }

  /** Writes a step without its cost. It joins the next one if child and action are the same. */
  public void put(int code, int count) {
    if (counts == null) {
      entries[--next] = code;
    } else if (next < end && entries[next] == code) {
      counts[next] += count;
    } else {
      entries[--next] = code;
      counts[next] = count;
    }
  }

  /** Equation 11, and the cost to open the assembly. */
  public double costGivenFault() {
    return openCost + givenFault(cost);
  }

  /** From the units of {@link Children} to the system's. */
  public double givenFault(double expectedCost) {
    return broken == 0 ? 0 : expectedCost / broken * costUnit;
  }

  /** Lets go of the plan, so that scratch space that outlives it does not keep it in memory. */
  public void release() {
    entries = StepCode.NO_ENTRIES;
    counts = null;
  }
}
