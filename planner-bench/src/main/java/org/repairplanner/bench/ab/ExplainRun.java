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
  public static Explanation run(
      String base, @Nullable String head, Cell cell, ForkJvm jvm, int pairs, PrintWriter progress)
      throws IOException {
    AbRun.checkPairs(pairs);
    try (Scratch scratch = new Scratch()) {
      List<Side> sides =
          Side.both(Repository.current(), base, head, scratch, List.of(cell), progress);
      Set<String> warnings = new LinkedHashSet<>();
      PairedForks forks =
          new PairedForks(cell, sides.get(0), sides.get(1), jvm.sampled(), warnings::add);
      Path oldFile = scratch.newFolder().resolve("old.jfr");
      Path newFile = oldFile.resolveSibling("new.jfr");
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
            sides.get(density < 1 ? 1 : 0).name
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
