package org.repairplanner.bench.ab;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.repairplanner.bench.host.BenchException;
import org.repairplanner.bench.host.BenchmarkLock;
import org.repairplanner.bench.host.Repository;
import org.repairplanner.bench.host.Scratch;
import org.repairplanner.bench.result.Ratio;
import org.repairplanner.bench.workload.Cell;
import org.repairplanner.bench.workload.Sampler;

/** Builds two revisions, and samples one cell of each while they take turns. */
public final class ExplainRun {
  /** What the compiler inlines differs between forks, and moves time between methods. */
  public static final int DEFAULT_PAIRS = 3;

  /** A side with under this part of the other's samples for each second gets a warning. */
  private static final double THINLY_SAMPLED = 0.75;

  private ExplainRun() {}

  /** A null head is the working tree. */
  @SuppressWarnings("try") // The lock is only held.
  public static Explanation run(
      String base, @Nullable String head, Cell cell, ForkJvm jvm, int pairs, PrintWriter progress)
      throws IOException {
    AbRun.checkPairs(pairs);
    Repository repository = Repository.current();
    String baseCommit = repository.resolve(base);
    String headCommit = head == null ? null : repository.resolve(head);
    try (BenchmarkLock lock = new BenchmarkLock();
        Scratch scratch = new Scratch()) {
      progress.println("Building both sides");
      Side before = new Side(repository, base, baseCommit, scratch.resolve("base"), List.of(cell));
      Side after =
          before.against(
              head == null ? Side.WORKING_TREE : head, headCommit, scratch.resolve("head"));
      Set<String> warnings = new LinkedHashSet<>();
      PairedForks forks = new PairedForks(cell, before, after, jvm.sampled(), warnings::add);
      Path oldFile = scratch.resolve("old.jfr");
      Path newFile = scratch.resolve("new.jfr");
      List<List<String>> old = new ArrayList<>();
      List<List<String>> now = new ArrayList<>();
      for (int pair = 1; pair <= pairs; pair++) {
        progress.println("Pair of forks " + pair + " of " + pairs);
        forks.addSampledPair(oldFile, newFile);
        if (forks.whyUntimed().isPresent()) {
          throw new BenchException(forks.whyUntimed().get());
        }
        old.addAll(Sampler.stacks(oldFile));
        now.addAll(Sampler.stacks(newFile));
      }
      if (old.isEmpty() || now.isEmpty()) {
        throw new BenchException("the flight recorder took no samples of " + cell);
      }
      Pairs times = forks.pairs();
      double ratio = Ratio.ofPairs(times.ratios(), 0.05).estimate();
      double density = now.size() / (ratio * old.size());
      if (Math.min(density, 1 / density) < THINLY_SAMPLED) {
        warnings.add(
            (density < 1 ? after : before).name
                + " spends more time where no sample is taken: in the collector, in native code or waiting. That time is spread over all its methods");
      }
      return new Explanation(
          cell.toString(),
          new Explanation.Sampled(times.meanBeforeMs(), old),
          new Explanation.Sampled(times.meanBeforeMs() * ratio, now),
          List.copyOf(warnings));
    }
  }
}
