package org.repairplanner.bench.ab;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.repairplanner.bench.host.BenchException;
import org.repairplanner.bench.host.Repository;
import org.repairplanner.bench.host.Scratch;
import org.repairplanner.bench.workload.Cell;

/** Builds two revisions, times them in {@link PairedForks}, and judges each cell. */
public record AbRun(
    List<Cell> cells, ForkJvm jvm, int pairs, double threshold, PrintWriter progress) {
  /**
   * One for each path through the planner: the kernel, screening in lanes, the search of pairs,
   * branch and bound, and Gray code. The last mixes widths and copies.
   */
  public static final String PLANNER_CELLS =
      "auto/uniform/5/5,auto/scaled/12/2,auto/ties/64/1,auto/ties/250/1,gray/uniform/5/4,auto/bom/66/8";

  /** Those, reaching inside, reading an export with names, writing a plan, and a change to one. */
  public static final String ALL_CELLS =
      PLANNER_CELLS + ",reach/scaled/5/3,read-export/bom/66/8,write/bom/66/8,change/scaled/10/4";

  public static final int DEFAULT_PAIRS = 12;
  static final int MOST_PAIRS = 200;

  /** A cell that is measured further ends with this many times the pairs. */
  private static final int FURTHER = 3;

  public AbRun {
    checkPairs(pairs);
  }

  static void checkPairs(int pairs) {
    if (pairs < 1 || pairs > MOST_PAIRS) {
      throw new BenchException("--forks must be from 1 to " + MOST_PAIRS);
    }
  }

  /**
   * Compares two revisions.
   *
   * @param head null for the working tree
   * @param insist whether to measure further while no cell is slower, but some may be
   */
  public Comparison run(Repository repository, String base, @Nullable String head, boolean insist)
      throws IOException {
    try (Scratch scratch = new Scratch()) {
      List<Side> built = Side.both(repository, base, head, scratch, cells, progress);
      Set<String> warnings = new LinkedHashSet<>();
      List<PairedForks> all =
          cells.stream()
              .map(cell -> new PairedForks(cell, built.get(0), built.get(1), jvm, warnings::add))
              .toList();
      Stream<String> commits = built.stream().map(side -> side.commit).filter(Objects::nonNull);
      List<String> sides =
          Stream.concat(commits.map(Repository::abbreviate), jvm.options()).toList();
      take(all, forks -> true, 1, pairs);
      Comparison comparison = judge(all, warnings, sides);
      List<String> open = comparison.undecided();
      if (insist && !open.isEmpty()) {
        progress.println("Measuring further: " + String.join(", ", open));
        take(all, forks -> open.contains(forks.cell.toString()), pairs + 1, FURTHER * pairs);
        return judge(all, warnings, sides);
      }
      return comparison;
    }
  }

  /**
   * In rounds, so that a slow spell of the machine falls on all cells alike. A cell stops once its
   * verdict is clear.
   */
  private void take(List<PairedForks> all, Predicate<PairedForks> chosen, int first, int most)
      throws IOException {
    List<PairedForks> open = new ArrayList<>(all.stream().filter(chosen).toList());
    int last = Math.min(MOST_PAIRS, most);
    for (int pair = first; pair <= last && !open.isEmpty(); pair++) {
      progress.println(
          "Pair of forks %s of %s, for %s of %s cells"
              .formatted(pair, last, open.size(), all.size()));
      for (PairedForks forks : open) {
        forks.addPair();
      }
      int timed = (int) all.stream().filter(forks -> forks.whyUntimed().isEmpty()).count();
      open.removeIf(
          forks -> forks.whyUntimed().isPresent() || forks.pairs().isClear(timed, threshold));
    }
  }

  private Comparison judge(List<PairedForks> all, Set<String> warnings, List<String> sides) {
    List<String> untimed = all.stream().flatMap(forks -> forks.whyUntimed().stream()).toList();
    if (untimed.size() == all.size()) {
      throw new BenchException("there is nothing to time: " + String.join("; ", untimed));
    }
    return Comparison.ofPairs(
        all.stream().filter(forks -> forks.whyUntimed().isEmpty()).map(PairedForks::pairs).toList(),
        threshold,
        Stream.concat(untimed.stream(), warnings.stream()).toList(),
        sides);
  }
}
