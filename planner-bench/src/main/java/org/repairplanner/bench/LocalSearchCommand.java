package org.repairplanner.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.repairplanner.bench.host.BenchException;
import org.repairplanner.bench.result.ResultTable;
import org.repairplanner.bench.workload.CommonCauses;
import org.repairplanner.dependent.FlatSystem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "local-search",
    description =
        "Counts how often, and by how much, the paper's local search and the independent order miss the optimum.")
final class LocalSearchCommand extends Subcommand {
  /** An excess below this is rounding. */
  private static final double MISS = 1e-9;

  @Option(
      names = "--networks",
      paramLabel = "N",
      description = "Seeded networks of each size. Default: ${DEFAULT-VALUE}.")
  int networks = 1000;

  @Override
  public Integer call() {
    if (networks < 1) {
      throw new BenchException("--networks must be at least 1");
    }
    List<List<String>> lines = new ArrayList<>();
    for (int parts : new int[] {4, 8, 12, 16}) {
      double[] independent = new double[networks];
      double[] searched = new double[networks];
      for (int seed = 0; seed < networks; seed++) {
        CommonCauses causes = CommonCauses.generate(parts, seed);
        FlatSystem system = FlatSystem.of(causes.costs(), causes.model());
        double optimum = system.plan().expectedCost();
        List<Integer> start = system.independentOrder();
        independent[seed] = system.expectedCost(start) / optimum - 1;
        searched[seed] = system.expectedCost(system.swapUntilStable(start)) / optimum - 1;
      }
      lines.add(line("independent order", parts, independent));
      lines.add(line("local search", parts, searched));
    }
    out()
        .print(
            new ResultTable(
                    "Cost above the optimum, on "
                        + networks
                        + " common-cause networks of each size.",
                    List.of("Method", "Parts", "Misses", "Mean excess", "Worst excess"),
                    lines)
                .markdown());
    return 0;
  }

  private static List<String> line(String method, int parts, double[] excess) {
    double misses =
        (double) Arrays.stream(excess).filter(value -> value > MISS).count() / excess.length;
    return List.of(
        method,
        Integer.toString(parts),
        percent(misses, 1),
        percent(Arrays.stream(excess).average().orElseThrow(), 2),
        percent(Arrays.stream(excess).max().orElseThrow(), 1));
  }

  private static String percent(double fraction, int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "f%%", 100 * Math.max(0, fraction));
  }
}
