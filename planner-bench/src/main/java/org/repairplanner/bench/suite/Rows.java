package org.repairplanner.bench.suite;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.repairplanner.bench.host.Machine;
import org.repairplanner.bench.result.Measurement;
import org.repairplanner.bench.result.Numbers;
import org.repairplanner.bench.result.SuiteCsv;
import org.repairplanner.bench.result.Unit;

/** Turns a cell's forks into a row of results. */
final class Rows {
  /** Srinivas (1995), Table 1: milliseconds by branching and depth, both from 3 to 5. */
  private static final int[][] PAPER_MS = {{17, 50, 117}, {83, 233, 833}, {167, 934, 4750}};

  private final Map<String, String> environment;

  Rows(String commit) {
    environment =
        Map.of(
            "commit",
            commit,
            "date",
            Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
            "cpu",
            Machine.cpu(),
            "cores",
            Integer.toString(Machine.cores()),
            "os",
            Machine.os());
  }

  Measurement of(Suite suite, Cell cell, List<Fork> forks) {
    List<Double> means = forks.stream().map(Fork::mean).toList();
    double mean = means.stream().mapToDouble(time -> time).average().orElseThrow();
    Map<String, String> facts = new HashMap<>(environment);
    facts.put("leaves", Long.toString(cell.leaves()));
    facts.put("ns_per_node", Numbers.digits(mean * 1e6 / (double) cell.nodes(), 6));
    facts.put(
        "bytes_per_plan",
        Numbers.digits(
            Math.rint(forks.stream().mapToDouble(Fork::bytesPerCall).average().orElseThrow()), 12));
    facts.put("kernel", forks.get(0).kernel());
    facts.put("jvm", forks.get(0).jvm());
    if (suite == Suite.TABLE1) {
      facts.put("paper_ms", Integer.toString(PAPER_MS[cell.branching() - 3][cell.depth() - 3]));
    }
    double error = halfInterval(means.size() > 1 ? means : forks.get(0).iterations(), mean);
    return new Measurement(
        cell.id(), Unit.MILLISECONDS, mean, error, SuiteCsv.CONFIDENCE, means.size(), means, facts);
  }

  private static double halfInterval(List<Double> values, double mean) {
    int n = values.size();
    double squares = values.stream().mapToDouble(value -> (value - mean) * (value - mean)).sum();
    return n < 2
        ? Double.NaN
        : Measurement.quantile(SuiteCsv.CONFIDENCE, n - 1) * Math.sqrt(squares / (n - 1) / n);
  }
}
