package org.repairplanner.dependent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/** An oracle that follows an order through every world, using none of the paper's equations. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Worlds(List<Double> costs, double[] probability) {
  static Worlds random(long seed, int size) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] weights = random.doubles(1L << size).map(u -> u < 0.6 ? 0 : Math.pow(u, 12)).toArray();
    weights[1] += 0.01;
    weights[0] = seed % 3 == 0 ? 1e13 : weights[0];
    double sum = Arrays.stream(weights).sum();
    return new Worlds(
        costs(seed, size), Arrays.stream(weights).map(weight -> weight / sum).toArray());
  }

  static List<Double> costs(long seed, int size) {
    return new SplittableRandom(~seed).ints(size, 0, 20).asDoubleStream().boxed().toList();
  }

  FaultModel model() {
    Map<Set<Integer>, Double> worlds = new HashMap<>();
    for (int world = 0; world < probability.length; world++) {
      worlds.put(
          BitSet.valueOf(new long[] {world}).stream().boxed().collect(Collectors.toSet()),
          probability[world]);
    }
    return FaultModel.joint(costs.size(), worlds);
  }

  double cost(List<Integer> order) {
    double total = 0;
    for (int world = 0; world < probability.length; world++) {
      for (int place = 0, broken = world; broken != 0; place++) {
        total += probability[world] * costs.get(order.get(place));
        broken &= ~(1 << order.get(place));
      }
    }
    return total;
  }

  double optimum() {
    return permutations(costs.size()).stream().mapToDouble(this::cost).min().orElseThrow();
  }

  static List<List<Integer>> permutations(int size) {
    if (size == 0) {
      return List.of(List.of());
    }
    List<List<Integer>> all = new ArrayList<>();
    for (List<Integer> shorter : permutations(size - 1)) {
      for (int place = 0; place < size; place++) {
        List<Integer> order = new ArrayList<>(shorter);
        order.add(place, size - 1);
        all.add(order);
      }
    }
    return all;
  }

  /** Checks a model against these worlds, and its plan against every permutation. */
  void check(FaultModel model, Object context) {
    for (int set = 0; set < probability.length; set++) {
      double any = 0;
      for (int world = 0; world < probability.length; world++) {
        any += (world & set) != 0 ? probability[world] : 0;
      }
      BitSet components = BitSet.valueOf(new long[] {set});
      assertThat(model.probabilityAnyBroken(components))
          .as("%s", context)
          .isCloseTo(any, within(1e-12 * any));
      assertThat(model.probabilityAllOk(components))
          .as("%s", context)
          .isCloseTo(1 - any, within(1e-12));
    }
    RepairOrder plan = FlatSystem.of(costs, model).plan();
    double optimum = optimum();
    assertThat(plan.isOptimal()).isTrue();
    assertThat(plan.expectedCost()).as("%s", context).isCloseTo(optimum, within(1e-12 * optimum));
    assertThat(cost(plan.components()))
        .as("%s", context)
        .isCloseTo(optimum, within(1e-12 * optimum));
    assertThat(plan.lowerBound()).isEqualTo(plan.expectedCostGivenFault());
  }
}
