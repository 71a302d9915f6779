package org.repairplanner.dependent;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Variable elimination (Zhang and Poole, 1994), planned once for the shapes of some factors and
 * then run on any values. It always takes the variable whose product is smallest next.
 */
final class Elimination {
  /** The cells of the largest product. With its inputs and its index that is under 100 MB. */
  static final double MAX_CELLS = 1 << 22;

  /** What making one factor costs beside its cells, in the same units. */
  private static final int OVERHEAD = 200;

  /** Each step multiplies some factors, and adds their sum over a variable to the list of them. */
  private record Bucket(int variable, IntList factors) {}

  private final List<Bucket> buckets = new ArrayList<>();
  private final List<BitSet> scopes = new ArrayList<>();
  private final BitSet unused = new BitSet();
  private final Map<Integer, Integer> sizes = new HashMap<>();
  private final Map<Integer, IntList> factorsWith = new HashMap<>();
  private double work;
  private boolean fits = true;

  /** Plans to sum out every variable below {@code firstKept}. */
  Elimination(List<Factor> factors, int firstKept) {
    for (Factor factor : factors) {
      BitSet scope = new BitSet();
      for (int i = 0; i < factor.variables.length; i++) {
        scope.set(factor.variables[i]);
        sizes.put(factor.variables[i], factor.sizes[i]);
      }
      addScope(scope);
    }
    Map<Integer, Double> weights = new TreeMap<>();
    sizes.keySet().stream()
        .filter(variable -> variable < firstKept)
        .forEach(variable -> weights.put(variable, weight(variable)));
    while (fits && !weights.isEmpty()) {
      int variable = Collections.min(weights.entrySet(), Map.Entry.comparingByValue()).getKey();
      weights.remove(variable);
      IntList bucket = bucket(variable);
      BitSet scope = union(bucket);
      charge(cells(scope), bucket.size());
      buckets.add(new Bucket(variable, bucket));
      bucket.forEach(unused::clear);
      scope.clear(variable);
      addScope(scope);
      scope.stream()
          .forEach(neighbour -> weights.computeIfPresent(neighbour, (key, old) -> weight(key)));
    }
    charge(cells(union(new IntArrayList(unused.stream().toArray()))), unused.cardinality());
  }

  /** Whether the products fit in memory. If not, it must not be run. */
  boolean fits() {
    return fits;
  }

  /** About how many cells a run computes. */
  double work() {
    return work;
  }

  /** The product of the factors, summed over all but the kept variables. */
  Factor run(List<Factor> factors) {
    List<Factor> live = new ArrayList<>(factors);
    for (Bucket bucket : buckets) {
      live.add(takeProduct(live, bucket.factors().toIntArray()).sumOut(bucket.variable()));
    }
    return takeProduct(live, unused.stream().toArray());
  }

  /** Smallest first, so that most of the products are small. Lets go of the factors taken. */
  private static Factor takeProduct(List<Factor> live, int[] chosen) {
    IntArrays.stableSort(chosen, (a, b) -> live.get(a).values.length - live.get(b).values.length);
    Factor product = Factor.ONE;
    for (int i = 0; i < chosen.length; i++) {
      Factor next = live.set(chosen[i], Factor.ONE);
      product = i == 0 ? next : product.times(next);
    }
    return product;
  }

  private void addScope(BitSet scope) {
    int factor = scopes.size();
    scopes.add(scope);
    unused.set(factor);
    scope.stream()
        .forEach(
            variable ->
                factorsWith.computeIfAbsent(variable, key -> new IntArrayList()).add(factor));
  }

  private void charge(double cells, int factors) {
    fits &= cells <= MAX_CELLS;
    work += 3 * cells + (double) OVERHEAD * factors;
  }

  private double weight(int variable) {
    return cells(union(bucket(variable)));
  }

  private IntList bucket(int variable) {
    IntList factors = requireNonNull(factorsWith.get(variable));
    factors.removeIf(factor -> !unused.get(factor));
    return new IntArrayList(factors);
  }

  private BitSet union(IntList factors) {
    BitSet scope = new BitSet();
    factors.forEach(factor -> scope.or(scopes.get(factor)));
    return scope;
  }

  private double cells(BitSet scope) {
    return scope.stream()
        .mapToDouble(variable -> requireNonNull(sizes.get(variable)))
        .reduce(1, (a, b) -> a * b);
  }
}
