package org.repairplanner.bench.suite;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.repairplanner.bench.host.BenchException;
import org.repairplanner.bench.host.BenchmarkLock;
import org.repairplanner.bench.host.Outputs;
import org.repairplanner.bench.host.Repository;
import org.repairplanner.bench.host.Scratch;
import org.repairplanner.bench.plot.Figures;
import org.repairplanner.bench.result.Measurement;
import org.repairplanner.bench.result.Numbers;
import org.repairplanner.bench.result.ResultFile;
import org.repairplanner.bench.result.SuiteCsv;
import org.repairplanner.bench.table.SuiteTables;

/**
 * Measures suites and saves their results.
 *
 * <p>Forks are taken in rounds, one for each cell, so that a slow spell of the machine falls on all
 * cells alike. Nothing is written until every fork of every suite has succeeded.
 */
public final class SuiteRunner {
  private final boolean quick;
  private final JmhArguments arguments;
  private final PrintWriter out;

  public SuiteRunner(boolean quick, String jmhArguments, PrintWriter out) {
    this.quick = quick;
    this.arguments = new JmhArguments(jmhArguments);
    this.out = out;
  }

  /** A quick or partial run must not replace the project's results unless it is told to. */
  public Path defaultFolder() {
    return Repository.current()
        .root()
        .resolve(quick || arguments.picksCells() ? "planner-bench/target/results" : "results");
  }

  @SuppressWarnings("try") // The lock is only held.
  public void run(List<Suite> suites, Path folder) throws IOException {
    try (BenchmarkLock lock = new BenchmarkLock();
        Scratch scratch = new Scratch()) {
      run(suites, folder, new JmhLauncher(arguments.options, quick, scratch.resolve("facts"))::run);
    }
  }

  void run(List<Suite> suites, Path folder, Function<Cell, Fork> launcher) throws IOException {
    if (Files.exists(folder) && !(Files.isDirectory(folder) && Files.isWritable(folder))) {
      throw new BenchException(folder + " is not a folder that can be written");
    }
    Rows rows = new Rows(Repository.current().describe());
    Outputs outputs = new Outputs();
    for (Suite suite : suites) {
      List<Measurement> measured = new ArrayList<>();
      measure(suite, launcher).forEach((cell, forks) -> measured.add(rows.of(suite, cell, forks)));
      if (!measured.isEmpty()) {
        ResultFile file = new ResultFile(suite + ".csv", measured);
        outputs.add(folder.resolve(file.name()), SuiteCsv.write(measured));
        Figures.of(file, null).forEach(figure -> figure.addTo(outputs, folder));
        out.println();
        out.print(
            (suite == Suite.TABLE1 ? SuiteTables.paperGrid(file) : SuiteTables.cells(file)).text());
      }
    }
    Set<Path> written = outputs.publish();
    if (written.isEmpty()) {
      throw new BenchException("jmh.args: -p matches no cell of " + suites);
    }
    out.println("\nWrote " + written.size() + " files to " + folder);
    out.flush();
  }

  private Map<Cell, List<Fork>> measure(Suite suite, Function<Cell, Fork> launcher) {
    List<Cell> cells = suite.cells(quick).stream().filter(arguments::accepts).toList();
    int rounds = arguments.options.getForkCount().orElse(quick ? 1 : suite.forks);
    Map<Cell, List<Fork>> forks = new LinkedHashMap<>();
    for (int i = 0; i < rounds * cells.size(); i++) {
      Cell cell = cells.get(i % cells.size());
      Fork fork = launcher.apply(cell);
      if (fork.iterations().isEmpty()) {
        throw new BenchException("no result for " + cell.id());
      }
      forks.computeIfAbsent(cell, key -> new ArrayList<>()).add(fork);
      out.printf(
          Locale.ROOT,
          "%s %3d/%d  %s  %s ms%n",
          suite,
          i + 1,
          rounds * cells.size(),
          cell,
          Numbers.digits(fork.mean(), 4));
      out.flush();
    }
    return forks;
  }
}
