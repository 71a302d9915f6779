package org.repairplanner.bench.suite;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.repairplanner.bench.host.BenchException;
import org.repairplanner.bench.host.JvmFlags;
import org.repairplanner.bench.host.Outputs;
import org.repairplanner.bench.host.Repository;
import org.repairplanner.bench.host.Scratch;
import org.repairplanner.bench.host.ShellWords;
import org.repairplanner.bench.plot.Drawing;
import org.repairplanner.bench.plot.Figures;
import org.repairplanner.bench.result.CellId;
import org.repairplanner.bench.result.ResultFile;
import org.repairplanner.bench.result.ResultTable;
import org.repairplanner.bench.result.SuiteCsv;
import org.repairplanner.bench.result.SuiteTables;
import org.repairplanner.bench.workload.Cell;
import org.repairplanner.bench.workload.Task;

/** Measures suites and saves their results, but only once every fork of every suite has run. */
public final class SuiteRunner {
  /** Leaves a default run of Table 1, with Maven's compilation, within six minutes. */
  private static final double TABLE1_DEADLINE_SECONDS = 315;

  private final boolean quick;
  private final JmhArguments arguments;
  private final PrintWriter out;
  private final StringBuilder jmhLog = new StringBuilder();

  public SuiteRunner(boolean quick, String jmhArguments, PrintWriter out) {
    this.quick = quick;
    this.arguments = new JmhArguments(jmhArguments);
    this.out = out;
  }

  /** A quick, partial or profiled run must not replace the project's results by default. */
  public Path defaultFolder() {
    return isPartial() || arguments.isProfiled()
        ? Repository.current().outputFolder("results")
        : projectResults();
  }

  /** Whether the user's choices may leave out cells of a suite. */
  public boolean isPartial() {
    return quick || !arguments.parameters.isEmpty();
  }

  /**
   * Returns each suite's CSV and JSON, or nothing if the arguments only ask for a list.
   *
   * @param check sees the cells before any is measured, and may refuse them
   */
  @SuppressWarnings("try") // The scratch is only held.
  public List<Path> run(List<Suite> suites, Path folder, Consumer<List<CellId>> check)
      throws IOException {
    if (answersAtOnce(suites)) {
      return List.of();
    }
    checkPlaces(folder);
    Map<Suite, List<Cell>> cells = runnable(choose(suites));
    check.accept(cells.values().stream().flatMap(List::stream).map(CellId::of).toList());
    // On an interrupt, the scratch folder's hook ends the forks.
    try (Scratch scratch = new Scratch()) {
      QuietSpells.Room room =
          arguments.isProfiled() ? QuietSpells.Room.ONE : QuietSpells.Room.ofThisMachine();
      run(
          cells,
          folder,
          new QuietSpells(new JmhLauncher(arguments, quick, this::log)::start, room));
    }
    return cells.keySet().stream()
        .flatMap(
            suite -> Stream.of(folder.resolve(suite + ".csv"), folder.resolve(suite + ".json")))
        .toList();
  }

  Map<Suite, List<Cell>> choose(List<Suite> suites) {
    Map<Suite, List<Cell>> cells = new LinkedHashMap<>();
    suites.forEach(suite -> cells.put(suite, suite.cells(quick)));
    return CellChoice.of(cells, arguments.parameters, this::warn);
  }

  /** Without the cells that this machine cannot run. */
  private Map<Suite, List<Cell>> runnable(Map<Suite, List<Cell>> chosen) {
    Map<Task, String> obstacles = new EnumMap<>(Task.class);
    chosen.values().stream()
        .flatMap(List::stream)
        .map(Cell::task)
        .distinct()
        .forEach(task -> task.obstacle().ifPresent(why -> obstacles.put(task, why)));
    obstacles.forEach((task, why) -> warn(task + " is left out: " + why));
    chosen.replaceAll(
        (suite, cells) ->
            cells.stream().filter(cell -> !obstacles.containsKey(cell.task())).toList());
    chosen.values().removeIf(List::isEmpty);
    if (chosen.isEmpty()) {
      throw new BenchException("no cell is left to measure");
    }
    return chosen;
  }

  void run(Map<Suite, List<Cell>> suites, Path folder, Rounds.Launcher launcher)
      throws IOException {
    ResultRows rows =
        new ResultRows(
            Repository.current().describe(),
            "run"
                + (quick ? " --quick" : "")
                + (arguments.text.isEmpty() ? "" : " --args " + ShellWords.quote(arguments.text)),
            JvmFlags.describe(
                System.getenv(),
                arguments.options.getJvmArgs().hasValue()
                    ? List.of()
                    : JmhArguments.inheritedFlags()));
    Outputs outputs = new Outputs();
    List<ResultFile> files = new ArrayList<>();
    boolean busy = false;
    for (Map.Entry<Suite, List<Cell>> entry : suites.entrySet()) {
      Suite suite = entry.getKey();
      Rounds rounds = measure(suite, entry.getValue(), launcher);
      ResultFile file = new ResultFile(suite + ".csv", rows.of(suite, rounds), List.of());
      outputs.add(folder.resolve(file.name()), SuiteCsv.write(file.rows()));
      outputs.add(folder.resolve(suite + ".json"), JmhReport.json(rounds.forks.values()));
      files.add(file);
      busy |= !quick && rounds.wereNeverQuiet();
    }
    if (arguments.options.getOutput().hasValue()) {
      outputs.add(Path.of(arguments.options.getOutput().get()), jmhLog.toString().getBytes(UTF_8));
    }
    List<Path> written = new ArrayList<>(outputs.publish());
    for (ResultFile file : files) {
      Drawing.attempt(() -> written.addAll(plot(file, folder)))
          .ifPresent(failure -> warn(file.name() + " is saved, but " + failure));
    }
    if (busy) {
      warn(
          "the CPU was hardly ever quiet, so these times are partly its neighbours'.\n"
              + "To compare two revisions on such a machine, run scripts/bench ab HEAD");
    }
    files.forEach(file -> out.print("\n" + SuiteTables.summary(file).text()));
    String names =
        written.stream().map(file -> "" + file.getFileName()).collect(Collectors.joining(" "));
    out.println(
        "\nWrote " + written.size() + " files to " + folder + "\n" + ResultTable.wrap(names));
    out.flush();
  }

  private static Set<Path> plot(ResultFile file, Path folder) throws IOException {
    Outputs plots = new Outputs();
    Figures.ofSuite(file).forEach(figure -> figure.addTo(plots, folder));
    return plots.publish();
  }

  private Rounds measure(Suite suite, List<Cell> cells, Rounds.Launcher launcher) {
    int count = arguments.options.getForkCount().orElse(quick ? 1 : suite.forks);
    Rounds rounds = new Rounds(launcher, new Progress(suite, out, System::nanoTime));
    if (suite == Suite.TABLE1 && !quick && arguments.text.isEmpty()) {
      rounds.takeWithin(cells, count, TABLE1_DEADLINE_SECONDS);
    } else {
      boolean patient = !quick && !arguments.isProfiled();
      rounds.take(cells, count, patient);
      if (patient) {
        rounds.retake();
      }
    }
    return rounds;
  }

  /** Does what the options that only list something ask for. */
  private boolean answersAtOnce(List<Suite> suites) throws IOException {
    CommandLineOptions options = arguments.options;
    if (options.shouldHelp()) {
      options.showHelp();
      out.println(JmhArguments.limits());
    } else if (options.shouldListProfilers()) {
      options.listProfilers();
    } else if (options.shouldList() || options.shouldListWithParams()) {
      choose(suites)
          .forEach(
              (suite, cells) -> cells.forEach(cell -> out.println(suite + ": " + CellId.of(cell))));
    } else {
      return false;
    }
    return true;
  }

  /** Before the run, so that no measurement is lost for want of a place. */
  private void checkPlaces(Path folder) throws IOException {
    Outputs.checkFolder(folder);
    if (arguments.options.getOutput().hasValue()) {
      Outputs.checkFile(Path.of(arguments.options.getOutput().get()));
    }
    Path results = projectResults();
    boolean replaces =
        (Files.exists(folder) && Files.exists(results))
            ? Files.isSameFile(folder, results)
            : folder.toAbsolutePath().normalize().equals(results.normalize());
    if (replaces && arguments.isProfiled()) {
      throw new BenchException(
          "a profiler slows the forks, so this run may not replace "
              + results
              + "; choose another jmh.output");
    }
  }

  private static Path projectResults() {
    return Repository.current().root().resolve("results");
  }

  /** JMH calls it from a thread for each fork. */
  private synchronized void log(String printed) {
    CommandLineOptions options = arguments.options;
    if (options.getOutput().hasValue()) {
      jmhLog.append(printed);
    } else if (options.verbosity().hasValue() || !options.getProfilers().isEmpty()) {
      out.print(printed);
    }
  }

  private void warn(String warning) {
    out.println("Warning: " + warning);
  }

  /**
   * Whether a system property stands for an option of a run, as {@code jmh.quick} does. JMH's own
   * have capitals or more dots, such as {@code jmh.ignoreLock}, all but one.
   */
  public static boolean isOption(String property) {
    return property.matches("jmh\\.[a-z]+") && !property.equals("jmh.executor");
  }
}
