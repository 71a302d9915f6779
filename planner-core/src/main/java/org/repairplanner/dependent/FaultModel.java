package org.repairplanner.dependent;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.repairplanner.dependent.solver.JointFaults;
import org.repairplanner.dependent.solver.ListedFaults;

/**
 * A joint distribution of faults, asked one question: what is the probability that all of these
 * components are ok? The models made here are immutable and safe to share.
 */
public interface FaultModel {
  /** The number of components. */
  int size();

  /** The probability that every one of these components is ok; 1 for none. */
  double probabilityAllOk(BitSet components);

  /** The complement of {@link #probabilityAllOk}. Override it to keep the digits of rare faults. */
  default double probabilityAnyBroken(BitSet components) {
    return 1 - probabilityAllOk(components);
  }

  /** Components that fail independently with these probabilities (Section 4). */
  static FaultModel independent(List<Double> probabilities) {
    return new BuiltInModel(new ListedFaults(probabilities, false));
  }

  /**
   * At most one component is broken (Section 3.1).
   *
   * @param probabilities for each component, that it is the broken one; their sum is at most 1
   */
  static FaultModel singleFault(List<Double> probabilities) {
    return new BuiltInModel(new ListedFaults(probabilities, true));
  }

  /**
   * An explicit joint distribution (Section 2).
   *
   * @param worlds for each set of components, the probability that exactly those are broken. They
   *     sum to 1, and a set that is left out has none.
   */
  static FaultModel joint(int size, Map<Set<Integer>, Double> worlds) {
    return new BuiltInModel(new JointFaults(size, worlds));
  }

  /**
   * Components that are variables of a Bayesian network (Section 7.1). Component i is the i-th
   * variable, and is broken in every state but the i-th ok state.
   *
   * @throws IllegalArgumentException for an unknown or repeated variable, an unknown state, or a
   *     network too dense for exact inference
   */
  static FaultModel network(
      BayesianNetwork network, List<String> variables, List<String> okStates) {
    return new BuiltInModel(network.faults(variables, okStates));
  }
}
