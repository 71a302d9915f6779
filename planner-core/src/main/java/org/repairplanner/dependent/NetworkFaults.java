package org.repairplanner.dependent;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Section 7.1: components that are variables of a {@link BayesianNetwork}.
 *
 * <p>Only the components and their ancestors matter. One question is one {@link Elimination}. For
 * all subsets, each component gets a two-state variable, ok or broken, that elimination keeps; that
 * gives the probability of every world at once. If the products would not fit, the highest
 * components are fixed instead, and the table is filled in slices.
 */
final class NetworkFaults extends BuiltInModel {
  /**
   * Below this, 1 − P(all ok) has lost too many digits, and the broken cases are summed instead.
   */
  private static final double RARE = 1e-5;

  /** The most work for the table of all worlds: about a minute. */
  private static final double MAX_TABLE_WORK = 3e10;

  private final List<Factor> tables = new ArrayList<>();
  private final int firstIndicator;
  private final Elimination query;

  // By component: its variable's states weighted by whether they are ok, broken or either.
  private final Factor[] ok;
  private final Factor[] broken;
  private final Factor[] either;

  private final boolean faultsAreRare;

  NetworkFaults(BayesianNetwork network, List<String> variables, List<String> okStates) {
    if (variables.size() != okStates.size()) {
      throw new IllegalArgumentException("each variable needs one ok state");
    }
    ok = new Factor[variables.size()];
    broken = new Factor[ok.length];
    either = new Factor[ok.length];
    BitSet relevant = new BitSet();
    for (int i = 0; i < ok.length; i++) {
      int variable = network.number(variables.get(i));
      List<String> states = network.states(variables.get(i));
      int okState = states.indexOf(okStates.get(i));
      if (okState < 0) {
        throw new InvalidNetworkException(
            variables.get(i),
            "has no state '" + okStates.get(i) + "'; its states are " + String.join(", ", states));
      }
      if (relevant.get(variable)) {
        throw new InvalidNetworkException(variables.get(i), "is given as a component twice");
      }
      relevant.set(variable);
      ok[i] = weights(variable, states.size(), state -> state == okState);
      broken[i] = weights(variable, states.size(), state -> state != okState);
      either[i] = weights(variable, states.size(), state -> true);
    }
    addWithAncestors(network, relevant);
    firstIndicator = network.tables.length;
    query = new Elimination(withTables(either), firstIndicator);
    if (!query.fits()) {
      throw new IllegalArgumentException(
          "the network is too dense for exact inference in memory: it needs a table past the limit of 4,194,304 cells");
    }
    faultsAreRare = 1 - probability(ok) < 1000 * RARE;
  }

  @Override
  public int size() {
    return ok.length;
  }

  @Override
  double anyBroken(BitSet components) {
    Factor[] evidence = either.clone();
    components.stream().forEach(component -> evidence[component] = ok[component]);
    double any = 1 - probability(evidence);
    if (any >= RARE) {
      return any;
    }
    double sum = 0;
    for (int component = components.nextSetBit(0);
        component >= 0;
        component = components.nextSetBit(component + 1)) {
      evidence[component] = broken[component];
      sum += probability(evidence);
      evidence[component] = either[component];
    }
    return sum;
  }

  @Override
  long queryWork() {
    return (long) (query.work() * (faultsAreRare ? 1 + size() / 2 : 1));
  }

  @Override
  Optional<double[]> allSubsets() {
    Elimination best = null;
    int bestFree = 0;
    double leastWork = MAX_TABLE_WORK;
    for (int free = size(); free >= 0; free--) {
      if (query.work() * (1 << (size() - free)) > leastWork) {
        break;
      }
      Elimination plan = new Elimination(withTables(slice(free, 0)), firstIndicator);
      double work = plan.work() * (1 << (size() - free));
      if (plan.fits() && work < leastWork) {
        best = plan;
        bestFree = free;
        leastWork = work;
      }
    }
    return best == null ? Optional.empty() : Optional.of(allSubsets(best, bestFree));
  }

  private double[] allSubsets(Elimination plan, int free) {
    double[] table = new double[1 << size()];
    int[] worldOf = null;
    for (int fixed = 0; fixed < table.length; fixed += 1 << free) {
      Factor worlds = plan.run(withTables(slice(free, fixed)));
      if (worldOf == null) {
        worldOf = worlds.cellsIn(indicator -> 1 << (indicator - firstIndicator));
      }
      for (int cell = 0; cell < worldOf.length; cell++) {
        table[fixed + worldOf[cell]] = worlds.values[cell];
      }
    }
    SubsetSums.worldsToAnyBroken(table);
    return table;
  }

  /** An indicator for each of the first components, and for the rest their state in a world. */
  private Factor[] slice(int free, int world) {
    Factor[] factors = new Factor[size()];
    Arrays.setAll(
        factors, i -> i < free ? indicator(i) : ((world >> i) & 1) == 0 ? ok[i] : broken[i]);
    return factors;
  }

  private Factor indicator(int component) {
    double[] values =
        DoubleStream.concat(
                Arrays.stream(ok[component].values), Arrays.stream(broken[component].values))
            .toArray();
    return new Factor(
        new int[] {ok[component].variables[0], firstIndicator + component},
        new int[] {ok[component].sizes[0], 2},
        values);
  }

  private double probability(Factor[] evidence) {
    return query.run(withTables(evidence)).values[0];
  }

  private List<Factor> withTables(Factor[] evidence) {
    List<Factor> factors = new ArrayList<>(tables);
    Collections.addAll(factors, evidence);
    return factors;
  }

  private void addWithAncestors(BayesianNetwork network, BitSet relevant) {
    IntArrayList waiting = new IntArrayList(relevant.stream().toArray());
    while (!waiting.isEmpty()) {
      Factor table = network.tables[waiting.popInt()];
      tables.add(table);
      for (int parent : table.variables) {
        if (!relevant.get(parent)) {
          relevant.set(parent);
          waiting.push(parent);
        }
      }
    }
  }

  private static Factor weights(int variable, int states, IntPredicate allowed) {
    double[] values =
        IntStream.range(0, states).mapToDouble(state -> allowed.test(state) ? 1 : 0).toArray();
    return new Factor(new int[] {variable}, new int[] {states}, values);
  }
}
