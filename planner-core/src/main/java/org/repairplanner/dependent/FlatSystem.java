package org.repairplanner.dependent;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Components that can only be replaced, one at a time until the system works (Section 2). An order
 * is a list that has each component's number once.
 *
 * <p>Immutable, and safe to share if its model is.
 */
public final class FlatSystem {
  private static final long DEFAULT_WORK_LIMIT = 2_000_000_000L;
  private static final double MAX_COST = 1e30;

  private final double[] costs;
  private final BuiltInModel model;

  private FlatSystem(double[] costs, BuiltInModel model) {
    this.costs = costs;
    this.model = model;
  }

  /**
   * Gives each of the model's components, of which there is at least one, a cost from 0 to 1e30.
   */
  public static FlatSystem of(List<Double> replaceCosts, FaultModel model) {
    double[] costs = replaceCosts.stream().mapToDouble(cost -> cost).toArray();
    if (costs.length == 0 || costs.length != model.size()) {
      throw new IllegalArgumentException(
          "there are " + costs.length + " costs for " + model.size() + " components");
    }
    if (!Arrays.stream(costs).allMatch(cost -> cost >= 0 && cost <= MAX_COST)) {
      throw new IllegalArgumentException("a cost is not a number from 0 to 1e30");
    }
    return new FlatSystem(costs, BuiltInModel.of(model));
  }

  /** The probability that one component is broken. */
  public double failureProbability(int component) {
    return Math.min(1, model.marginal(Objects.checkIndex(component, costs.length)));
  }

  /** Equation 3: the expected cost of an order, before it is known whether the system is broken. */
  public double expectedCost(List<Integer> order) {
    int[] checked = checked(order);
    return cost(costs, checked, model.reached(checked));
  }

  /**
   * Whether swapping the components at this place and the next would lower the cost: the condition
   * of Equation 5 fails there. Equation 12 is the same condition, divided by a probability.
   */
  public boolean swapImproves(List<Integer> order, int place) {
    int[] checked = checked(order);
    int first = checked[Objects.checkIndex(place, checked.length - 1)];
    int second = checked[place + 1];
    BitSet rest = new BitSet();
    Arrays.stream(checked, place, checked.length).forEach(rest::set);
    double both = model.anyBroken(rest);
    rest.clear(first);
    double withoutFirst = model.anyBroken(rest);
    rest.set(first);
    rest.clear(second);
    return LocalSearch.swapGains(
        costs[first], costs[second], both, withoutFirst, model.anyBroken(rest));
  }

  /** The order that would be best if faults were independent (Equation 6). */
  public List<Integer> independentOrder() {
    return toList(sortedByKey(BuiltInModel::independentKey));
  }

  /** The paper's local search: swaps neighbours until no swap gains. It may miss the optimum. */
  public List<Integer> swapUntilStable(List<Integer> start) {
    LocalSearch search = new LocalSearch(model, costs, checked(start), Long.MAX_VALUE);
    search.swapNeighbours();
    return toList(search.order());
  }

  /** Plans with a work limit of 2e9, which is a few seconds. */
  public RepairOrder plan() {
    return plan(DEFAULT_WORK_LIMIT);
  }

  /**
   * Finds the best order. It is exact for independent and single faults at any size, by sorting,
   * and for other models up to 24 components, in up to 400 MB. Larger systems, and networks so
   * dense that their table of subsets would take over about a minute, get a local search from the
   * independent order, which is not marked optimal and has a lower bound.
   *
   * @param workLimit limits that search, in arithmetic steps of inference
   */
  public RepairOrder plan(long workLimit) {
    if (workLimit < 0) {
      throw new IllegalArgumentException("the work limit must not be negative: " + workLimit);
    }
    if (model.isSolvedBySorting()) {
      return result(sortedByKey(model::sortKey), true, 0);
    }
    Optional<double[]> table =
        costs.length <= SubsetProgramme.MAX_COMPONENTS ? model.allSubsets() : Optional.empty();
    if (table.isPresent()) {
      return result(SubsetProgramme.solve(costs, table.get()), true, 0);
    }
    int[] start = sortedByKey(BuiltInModel::independentKey);
    double bound = BlameBound.of(model, costs, start, workLimit / 4);
    return result(
        new LocalSearch(model, costs, start, workLimit / 4 * 3).improve(bound), false, bound);
  }

  static double cost(double[] costs, int[] order, double[] reached) {
    return IntStream.range(0, order.length)
        .mapToDouble(place -> costs[order[place]] * reached[place])
        .sum();
  }

  /** The components by increasing key. Ties keep their numbers' order. */
  static int[] sortedBy(int size, IntToDoubleFunction key) {
    int[] order = IntStream.range(0, size).toArray();
    DoubleArrays.radixSortIndirect(
        order, IntStream.range(0, size).mapToDouble(key).toArray(), true);
    return order;
  }

  /** Scaled down, so that the key of the rarest fault does not overflow. */
  private int[] sortedByKey(DoubleBinaryOperator key) {
    return sortedBy(
        costs.length,
        i -> {
          double p = failureProbability(i);
          return p == 0 ? Double.POSITIVE_INFINITY : key.applyAsDouble(costs[i] * 0x1p-200, p);
        });
  }

  private RepairOrder result(int[] order, boolean optimal, double bound) {
    double[] reached = model.reached(order);
    return new RepairOrder(
        toList(order), Math.min(1, reached[0]), cost(costs, order, reached), optimal, bound);
  }

  private int[] checked(List<Integer> order) {
    int[] numbers = order.stream().mapToInt(number -> number).toArray();
    if (!Arrays.equals(
        Arrays.stream(numbers).sorted().toArray(), IntStream.range(0, costs.length).toArray())) {
      throw new IllegalArgumentException(
          "an order has each number from 0 to " + (costs.length - 1) + " once");
    }
    return numbers;
  }

  private static List<Integer> toList(int[] order) {
    return Arrays.stream(order).boxed().toList();
  }
}
