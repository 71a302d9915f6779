package org.repairplanner.bench.workload;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.repairplanner.dependent.BayesianNetwork;
import org.repairplanner.dependent.FaultModel;

/**
 * A seeded network of three hidden causes, each present with a probability of 0.05 to 0.3. A part
 * depends on one of them, and fails with 0.3 to 0.9 if it is present and 0.005 to 0.08 if not.
 * Costs are 5 to 100.
 */
public record CommonCauses(List<Double> costs, FaultModel model) {
  private static final int CAUSES = 3;

  public static CommonCauses generate(int parts, long seed) {
    Random random = new Random(HashCommon.murmurHash3(seed));
    BayesianNetwork.Builder network = BayesianNetwork.builder();
    for (int cause = 0; cause < CAUSES; cause++) {
      double present = between(0.05, 0.3, random);
      network
          .variable("cause" + cause, List.of("present", "absent"))
          .table("cause" + cause, List.of(), List.of(present, 1 - present));
    }
    List<String> names = IntStream.range(0, parts).mapToObj(part -> "part" + part).toList();
    List<Double> costs = new ArrayList<>();
    for (String name : names) {
      double with = between(0.3, 0.9, random);
      double without = between(0.005, 0.08, random);
      network
          .variable(name, List.of("ok", "broken"))
          .table(
              name,
              List.of("cause" + random.nextInt(CAUSES)),
              List.of(1 - with, with, 1 - without, without));
      costs.add(between(5, 100, random));
    }
    return new CommonCauses(
        costs, FaultModel.network(network.build(), names, Collections.nCopies(parts, "ok")));
  }

  private static double between(double low, double high, Random random) {
    return low + (high - low) * random.nextDouble();
  }
}
