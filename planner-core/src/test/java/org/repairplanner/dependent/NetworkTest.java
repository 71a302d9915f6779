package org.repairplanner.dependent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NetworkTest {
  private static final List<String> OK_OR_NOT = List.of("ok", "broken");

  /** Variables have one to three states and up to three parents, and any may be a component. */
  @Test
  void eliminationAgreesWithEnumeration() {
    for (long seed = 0; seed < 150; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int[] sizes = random.ints(7, seed % 5 == 0 ? 1 : 2, 4).toArray();
      int[][] parents = new int[7][];
      double[][] tables = new double[7][];
      BayesianNetwork.Builder builder = BayesianNetwork.builder();
      for (int v = 0; v < 7; v++) {
        parents[v] =
            v == 0 ? new int[0] : random.ints(random.nextInt(4), 0, v).distinct().toArray();
        tables[v] =
            table(
                random,
                sizes[v],
                Arrays.stream(parents[v]).map(p -> sizes[p]).reduce(1, (a, b) -> a * b),
                seed % 3 == 0 ? 1e-12 : 1);
        builder.variable("v" + v, names("s", IntStream.range(0, sizes[v])));
        builder.table(
            "v" + v,
            names("v", Arrays.stream(parents[v])),
            Arrays.stream(tables[v]).boxed().toList());
      }
      int[] components = random.ints(5, 0, 7).distinct().toArray();
      FaultModel model =
          FaultModel.network(
              builder.build(),
              names("v", Arrays.stream(components)),
              Collections.nCopies(components.length, "s0"));
      new Worlds(
              Worlds.costs(seed, components.length), enumerate(sizes, parents, tables, components))
          .check(model, seed);
    }
  }

  private static double[] table(SplittableRandom random, int states, int rows, double rarity) {
    double[] table = new double[states * rows];
    for (int row = 0; row < table.length; row += states) {
      table[row] = 1;
      for (int state = 1; state < states; state++) {
        table[row + state] = random.nextInt(5) == 0 ? 0 : rarity * random.nextDouble() / 2;
        table[row] -= table[row + state];
      }
    }
    return table;
  }

  private static double[] enumerate(
      int[] sizes, int[][] parents, double[][] tables, int[] components) {
    double[] worlds = new double[1 << components.length];
    int[] state = new int[sizes.length];
    for (int code = 0; code < Arrays.stream(sizes).reduce(1, (a, b) -> a * b); code++) {
      double chance = 1;
      for (int v = 0, rest = code; v < sizes.length; rest /= sizes[v], v++) {
        state[v] = rest % sizes[v];
        int row =
            Arrays.stream(parents[v])
                .reduce(0, (index, parent) -> index * sizes[parent] + state[parent]);
        chance *= tables[v][row * sizes[v] + state[v]];
      }
      worlds[
              IntStream.range(0, components.length)
                  .filter(i -> state[components[i]] != 0)
                  .map(i -> 1 << i)
                  .sum()] +=
          chance;
    }
    return worlds;
  }

  private static List<String> names(String prefix, IntStream numbers) {
    return numbers.mapToObj(number -> prefix + number).toList();
  }

  /** Every part depends on all three causes, so the joint table has to be filled in slices. */
  private static FaultModel sharedCauses(int parts) {
    SplittableRandom random = new SplittableRandom(parts);
    BayesianNetwork.Builder builder = BayesianNetwork.builder();
    List<String> causes = names("cause", IntStream.range(0, 3));
    causes.forEach(
        cause -> builder.variable(cause, OK_OR_NOT).table(cause, List.of(), List.of(0.8, 0.2)));
    List<String> names = names("part", IntStream.range(0, parts));
    names.forEach(
        name ->
            builder
                .variable(name, OK_OR_NOT)
                .table(name, causes, Arrays.stream(table(random, 2, 8, 0.3)).boxed().toList()));
    return FaultModel.network(builder.build(), names, Collections.nCopies(parts, "ok"));
  }

  @Test
  void aTableFilledInSlicesAgreesWithSingleQuestions() {
    BuiltInModel model = BuiltInModel.of(sharedCauses(21));
    double[] table = model.allSubsets().orElseThrow();
    new SplittableRandom(1)
        .ints(300, 1, table.length)
        .forEach(
            set ->
                assertThat(table[set])
                    .isCloseTo(
                        model.anyBroken(BitSet.valueOf(new long[] {set})), withinPercentage(1e-9)));
  }

  @Test
  void pastTwentyFourComponentsTheOrderIsImprovedAndBounded() {
    FlatSystem system = FlatSystem.of(Worlds.costs(1, 30), sharedCauses(30));
    RepairOrder plan = system.plan(100_000_000);
    assertThat(plan.isOptimal()).isFalse();
    assertThat(plan.expectedCost()).isLessThan(system.expectedCost(system.independentOrder()));
    assertThat(plan.lowerBound())
        .isStrictlyBetween(0.5 * plan.expectedCostGivenFault(), plan.expectedCostGivenFault());
    assertThat(system.plan(100_000_000).components()).isEqualTo(plan.components());
    assertThat(system.plan(0).components()).isEqualTo(system.independentOrder());
  }

  @Test
  void aNetworkTooDenseForMemoryIsRefused() {
    BayesianNetwork.Builder builder = BayesianNetwork.builder();
    List<String> pairs = new ArrayList<>();
    for (int a = 0; a < 26; a++) {
      builder.variable("c" + a, OK_OR_NOT).table("c" + a, List.of(), List.of(0.5, 0.5));
      for (int b = 0; b < a; b++) {
        pairs.add(a + "-" + b);
        builder
            .variable(a + "-" + b, OK_OR_NOT)
            .table(a + "-" + b, List.of("c" + a, "c" + b), Collections.nCopies(8, 0.5));
      }
    }
    assertThatThrownBy(
            () ->
                FaultModel.network(builder.build(), pairs, Collections.nCopies(pairs.size(), "ok")))
        .hasMessageContaining("too dense");
  }
}
