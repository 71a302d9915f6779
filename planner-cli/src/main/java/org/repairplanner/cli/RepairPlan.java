package org.repairplanner.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.Locale;
import org.repairplanner.planner.Planner;
import org.repairplanner.reader.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code repair-plan} command. */
@Command(
    name = "repair-plan",
    description =
        "Says what to inspect and replace in a broken machine, in which order, at the least expected cost.",
    footer = "%nExit status: 0 done, 2 bad input or usage.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = RepairPlan.Version.class,
    subcommands = {
      PlanCommand.class,
      CheckCommand.class,
      GenerateCommand.class,
      SimulateCommand.class
    })
public final class RepairPlan {
  private static final int BAD_INPUT = 2;

  final InputStream in;
  final OutputStream out;
  private final PrintWriter err;

  private RepairPlan(InputStream in, OutputStream out, PrintWriter err) {
    this.in = in;
    this.out = out;
    this.err = err;
  }

  /** Runs the command and exits. */
  public static void main(String[] arguments) {
    Locale.setDefault(Locale.ROOT);
    // Not System.out, which hides errors such as a full disk.
    System.exit(run(System.in, new FileOutputStream(FileDescriptor.out), System.err, arguments));
  }

  static int run(InputStream in, OutputStream out, OutputStream err, String... arguments) {
    RepairPlan program = new RepairPlan(in, out, new PrintWriter(err, true, UTF_8));
    try {
      return new CommandLine(program)
          .setOut(new PrintWriter(out, true, UTF_8))
          .setErr(program.err)
          .setExpandAtFiles(false)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .setParameterExceptionHandler(
              (e, given) ->
                  program.fail(
                      e.getMessage()
                          + "\nSee '"
                          + e.getCommandLine().getCommandSpec().qualifiedName()
                          + " --help'."))
          .setExecutionExceptionHandler((e, command, parsed) -> program.fail(describe(e)))
          .execute(arguments);
    } catch (OutOfMemoryError e) {
      return program.fail(
          "out of memory with a heap of "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB; give more with JAVA_OPTS=-Xmx4g, or java -Xmx4g");
    }
  }

  void note(String text) {
    say("note: " + text);
  }

  void warn(String text) {
    say("warning: " + text);
  }

  private static String describe(Exception e) {
    boolean expected =
        e instanceof InputException
            || e instanceof IllegalArgumentException
            || e instanceof IOException;
    return expected ? String.valueOf(e.getMessage()) : "internal error: " + e;
  }

  private int fail(String message) {
    say(message);
    return BAD_INPUT;
  }

  /** Messages quote users' files, which must not be able to steer the terminal. */
  private void say(String message) {
    err.println("repair-plan: " + message.replaceAll("[\\p{Cc}&&[^\\n]]", " "));
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() throws IOException {
      try (InputStream file = requireNonNull(RepairPlan.class.getResourceAsStream("version.txt"))) {
        return new String[] {
          "repair-plan "
              + new String(file.readAllBytes(), UTF_8).strip()
              + " (kernel: "
              + Planner.kernel()
              + ")"
        };
      }
    }
  }
}
