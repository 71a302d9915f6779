package org.repairplanner.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Locale;
import org.repairplanner.bench.host.BenchException;
import org.repairplanner.bench.host.Scratch;
import org.repairplanner.files.WatchedOutput;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code scripts/bench}. */
@Command(
    name = "bench",
    description = "Measures the planner, and compares and plots benchmark results.",
    footer =
        "%nExit status: 0 no regression, 1 regression, 2 bad input or failure, 3 no verdict under --strict.",
    subcommands = {
      RunCommand.class,
      CompareCommand.class,
      AbCommand.class,
      ExplainCommand.class,
      TrackCommand.class,
      PlotCommand.class,
      HistoryCommand.class,
      ReportCommand.class,
      LocalSearchCommand.class
    })
public final class Bench {
  static final int REGRESSION = 1;
  static final int FAILURE = 2;
  static final int NO_VERDICT = 3;

  /** {@code git bisect run} stops at this status. It would take {@link #FAILURE} for "bad". */
  static final int STOP_BISECT = 128;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  private Bench() {}

  public static void main(String[] arguments) {
    Locale.setDefault(Locale.ROOT);
    // Not System.out, which hides errors such as a full disk.
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    System.exit(run(out, new PrintWriter(System.err, true, UTF_8), arguments));
  }

  static int run(OutputStream out, PrintWriter err, String... arguments) {
    WatchedOutput watched = new WatchedOutput(out);
    int status = execute(new PrintWriter(watched, true, UTF_8), err, arguments);
    if (watched.failure().isPresent()) {
      status = fail(err, new BenchException(watched.failure().get()));
    }
    boolean bisecting =
        Arrays.stream(arguments).anyMatch(word -> word.matches("--skip-unbuildable(=true)?"));
    return bisecting && status == FAILURE ? STOP_BISECT : status;
  }

  private static int execute(PrintWriter out, PrintWriter err, String... arguments) {
    System.setProperty("java.awt.headless", "true");
    try {
      CommandLine commands = new CommandLine(new Bench());
      // So that --args can take -h, which is JMH's there.
      requireNonNull(commands.getSubcommands().get("run")).setAllowOptionsAsOptionParameters(true);
      return commands
          .setOut(out)
          .setErr(err)
          .setExpandAtFiles(false)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .setExecutionExceptionHandler((e, command, parsed) -> fail(err, e))
          .execute(arguments);
    } catch (Error e) {
      // Left to the JVM it would exit with 1, which means a regression.
      return fail(err, e);
    } finally {
      out.flush();
    }
  }

  private static int fail(PrintWriter err, Throwable e) {
    if (!Scratch.wasInterrupted()) {
      err.println(
          "bench: "
              + (e instanceof BenchException
                  ? e.getMessage()
                  : e.getClass().getSimpleName() + ": " + e.getMessage()));
    }
    return FAILURE;
  }
}
