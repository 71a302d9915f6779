package org.repairplanner.bench.suite;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.repairplanner.bench.host.Machine;
import org.repairplanner.bench.result.CellId;
import org.repairplanner.bench.result.Measurement;
import org.repairplanner.bench.result.Numbers;
import org.repairplanner.bench.result.Score;
import org.repairplanner.bench.result.SuiteCsv;
import org.repairplanner.bench.result.Unit;
import org.repairplanner.bench.workload.Cell;

/**
 * Turns a suite's forks into rows of results.
 *
 * <p>Interference only ever adds time, so a fork's steady time is its fastest iteration (Chen and
 * Revels, 2016), scaled from that fork's clock rate to the run's. What differs between forks after
 * that is the luck of compilation and of memory layout. That can go either way, so it is averaged,
 * over all forks but any that is far slower than the rest.
 */
final class ResultRows {
  /** Srinivas (1995), Table 1: milliseconds by branching and depth, both from 3 to 5. */
  private static final int[][] PAPER_MS = {{17, 50, 117}, {83, 233, 833}, {167, 934, 4750}};

  private final Map<String, String> environment;

  ResultRows(String commit, String arguments, String inheritedFlags) {
    environment = new HashMap<>(Machine.facts());
    environment.put("commit", commit);
    environment.put("arguments", arguments);
    environment.put("jvm_args", inheritedFlags);
  }

  List<Measurement> of(Suite suite, Rounds rounds) {
    return rounds.forks.keySet().stream().map(cell -> of(suite, cell, rounds)).toList();
  }

  private Measurement of(Suite suite, Cell cell, Rounds rounds) {
    List<Fork> forks = rounds.forksOf(cell);
    double clock = rounds.clock();
    Score mean = mean(forks);
    ToDoubleFunction<Fork> steadyTime = fork -> fork.fastest() * clock / fork.facts().clock();
    List<Double> times = forks.stream().mapToDouble(steadyTime).boxed().toList();
    Score steady = Score.ofForks(Score.withoutSlowed(times), SuiteCsv.CONFIDENCE);
    List<Fork> kept =
        forks.stream()
            .filter(fork -> steady.forks().contains(steadyTime.applyAsDouble(fork)))
            .toList();
    // A quiet fork's calm leaves out timer interrupts, as the files of all releases do.
    ToDoubleFunction<Fork> contention =
        fork -> rounds.isDisturbed(fork) ? fork.facts().contention() : fork.facts().calm();
    Map<String, String> facts = new HashMap<>(environment);
    facts.put("leaves", Long.toString(cell.leaves()));
    facts.put("ns_per_node", Numbers.digits(mean.value() * 1e6 / (double) cell.nodes(), 6));
    facts.put(
        Measurement.BYTES,
        Numbers.digits(Math.rint(average(forks, fork -> fork.facts().bytes())), 12));
    facts.put("kernel", forks.get(0).facts().kernel());
    facts.put("jvm", forks.get(0).jvm());
    facts.put("yardstick_ns", Numbers.digits(clock, 6));
    facts.put("contention", Numbers.digits(average(kept, contention), 4));
    facts.put("retaken_forks", Integer.toString(rounds.retaken(cell)));
    facts.put("disturbed_forks", Long.toString(kept.stream().filter(rounds::isDisturbed).count()));
    facts.put("steady_samples_ms", SuiteCsv.samples(times));
    facts.put("settled", forks.stream().allMatch(fork -> fork.facts().settled()) ? "yes" : "no");
    if (suite == Suite.TABLE1 && suite.cells(false).contains(cell)) {
      facts.put("paper_ms", Integer.toString(PAPER_MS[cell.branching() - 3][cell.depth() - 3]));
    }
    return new Measurement(CellId.of(cell), Unit.MILLISECONDS, mean, steady, facts);
  }

  /** With one fork, the interval is over its iterations. */
  private static Score mean(List<Fork> forks) {
    Score mean = Score.ofForks(forks.stream().map(Fork::mean).toList(), SuiteCsv.CONFIDENCE);
    if (forks.size() > 1) {
      return mean;
    }
    double error =
        Score.ofForks(forks.get(0).iterations().boxed().toList(), SuiteCsv.CONFIDENCE).error();
    return new Score(mean.value(), error, mean.confidence(), 1, mean.forks(), 0);
  }

  private static double average(List<Fork> forks, ToDoubleFunction<Fork> fact) {
    return forks.stream().mapToDouble(fact).average().orElseThrow();
  }
}
