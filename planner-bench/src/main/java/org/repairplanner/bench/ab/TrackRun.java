package org.repairplanner.bench.ab;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.repairplanner.bench.host.BenchException;
import org.repairplanner.bench.host.Machine;
import org.repairplanner.bench.host.Outputs;
import org.repairplanner.bench.host.Repository;
import org.repairplanner.bench.host.Scratch;
import org.repairplanner.bench.result.Numbers;
import org.repairplanner.bench.result.Ratio;
import org.repairplanner.bench.result.TrackingFile;
import org.repairplanner.bench.workload.Cell;

/**
 * Times commits against one fixed revision, and adds the ratios to a {@link TrackingFile}.
 *
 * <p>Each row is saved as soon as it is measured, and a row that the file has is not measured
 * again. So a run that was interrupted goes on where it stopped.
 *
 * @param out gets each row
 * @param progress gets progress and warnings
 */
public record TrackRun(
    Repository repository,
    String reference,
    ForkJvm jvm,
    int leastPairs,
    Path file,
    PrintWriter out,
    PrintWriter progress) {
  /** The fewest that give Wilcoxon's test an interval at 95%. */
  public static final int DEFAULT_PAIRS = 6;

  private static final double ALPHA = 0.05;

  /** Pairs are added until the interval's upper end is within this factor of its lower one. */
  private static final double WIDEST = 1.08;

  /** On a machine too busy for that, a cell stops at this many times the least pairs. */
  private static final int PATIENCE = 5;

  public TrackRun {
    AbRun.checkPairs(leastPairs);
    Outputs.checkFile(file);
    reference = repository.resolve(reference);
  }

  /**
   * Measures the commits, given in full. One that does not build is left out with a warning, unless
   * none builds.
   *
   * @param again whether to measure what the file already has
   */
  public void run(List<String> commits, List<Cell> cells, boolean again) throws IOException {
    Map<String, List<Cell>> work = missing(commits, cells, again);
    if (work.isEmpty()) {
      out.println(file + " already has every row; --again measures them once more");
      return;
    }
    List<Cell> needed = work.values().stream().flatMap(List::stream).toList();
    int unbuilt = 0;
    boolean costsDiffered = false;
    try (Scratch scratch = new Scratch()) {
      Side pinned =
          new Side(repository, Repository.abbreviate(reference), reference, scratch, needed);
      for (Map.Entry<String, List<Cell>> entry : work.entrySet()) {
        try {
          costsDiffered |= !measure(pinned, entry.getKey(), entry.getValue());
        } catch (Side.DoesNotBuild e) {
          if (++unbuilt == commits.size()) {
            throw e;
          }
          warn(e.getMessage());
        }
      }
    }
    if (costsDiffered) {
      throw new BenchException("some rows are missing, since their plans cost differently");
    }
  }

  private Map<String, List<Cell>> missing(List<String> commits, List<Cell> cells, boolean again) {
    List<TrackingFile.Row> saved =
        TrackingFile.readOrStart(file).rows().stream()
            .filter(row -> jvm.gave(row.text("jvm_args")))
            .toList();
    Map<String, List<Cell>> work = new LinkedHashMap<>();
    for (String commit : commits) {
      for (Cell cell : cells) {
        String name = cell.toString();
        if (again || saved.stream().noneMatch(row -> row.measures(commit, reference, name))) {
          work.computeIfAbsent(commit, key -> new ArrayList<>()).add(cell);
        }
      }
    }
    return work;
  }

  /** Returns whether the plans of both sides cost the same in every cell. */
  private boolean measure(Side pinned, String commit, List<Cell> cells) throws IOException {
    String name = Repository.abbreviate(commit);
    progress.println("Building " + name);
    boolean agree = true;
    Side side = pinned.against(name, commit);
    for (Cell cell : cells) {
      Set<String> warnings = new LinkedHashSet<>();
      PairedForks forks = new PairedForks(cell, pinned, side, jvm, warnings::add);
      try {
        narrow(forks, warnings).ifPresent(ratio -> save(commit, forks, ratio));
      } catch (PairedForks.CostsDiffer e) {
        agree = false;
        warnings.add(e.getMessage());
      }
      warnings.forEach(this::warn);
    }
    return agree;
  }

  /** Adds pairs until the interval is narrow. Nothing if the cell cannot be timed. */
  private Optional<Ratio> narrow(PairedForks forks, Set<String> warnings) throws IOException {
    int most = Math.min(AbRun.MOST_PAIRS, PATIENCE * Math.max(leastPairs, 2));
    for (int pairs = 1; ; pairs++) {
      forks.addPair();
      if (forks.whyUntimed().isPresent()) {
        warnings.add(forks.whyUntimed().get());
        return Optional.empty();
      }
      Ratio ratio = Ratio.ofPairs(forks.pairs().ratios(), ALPHA);
      if (pairs >= leastPairs && ratio.high() <= WIDEST * ratio.low()) {
        return Optional.of(ratio);
      }
      if (pairs == most) {
        warnings.add(
            forks.cell + " has a wide interval after " + pairs + " pairs; is the machine busy?");
        return Optional.of(ratio);
      }
    }
  }

  private void save(String commit, PairedForks forks, Ratio ratio) {
    Map<String, String> row = new HashMap<>(Machine.facts());
    row.put("commit", commit);
    row.put("reference", reference);
    row.put("cell", forks.cell.toString());
    row.put("ratio", Numbers.digits(ratio.estimate(), 5));
    row.put("low", Numbers.digits(ratio.low(), 5));
    row.put("high", Numbers.digits(ratio.high(), 5));
    row.put("pairs", Integer.toString(forks.pairs().ratios().size()));
    row.put("reference_ms", Numbers.digits(forks.pairs().meanBeforeMs(), 4));
    row.put("jvm", System.getProperty("java.vm.name") + " " + System.getProperty("java.version"));
    row.put("jvm_args", jvm.describe());
    row.put("kernel", forks.kernel());
    row.put("bytes", Numbers.digits(Math.rint(forks.pairs().bytesAfter()), 12));
    row.put("reference_bytes", Numbers.digits(Math.rint(forks.pairs().bytesBefore()), 12));
    Outputs outputs = new Outputs();
    // Read again, in case it was edited or pulled during a long run.
    outputs.add(file, TrackingFile.readOrStart(file).with(row));
    try {
      outputs.publish();
    } catch (IOException e) {
      throw new BenchException(file + " cannot be written: " + e.getMessage(), e);
    }
    out.printf(
        Locale.ROOT,
        "%s  %-24s %.3f (%.3f to %.3f) from %s pairs%n",
        Repository.abbreviate(commit),
        forks.cell,
        ratio.estimate(),
        ratio.low(),
        ratio.high(),
        row.get("pairs"));
  }

  private void warn(String warning) {
    progress.println("bench: warning: " + warning);
  }
}
