package org.repairplanner.bench.workload;

import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.TearDown;
import org.repairplanner.bench.host.Commands;
import org.repairplanner.bench.steady.SteadyBenchmark;
import org.repairplanner.cli.RepairPlan;
import org.repairplanner.planner.Planner;
import org.repairplanner.reader.SystemReader;
import org.repairplanner.writer.SystemWriter;

/**
 * From a CSV file to a plan. {@code library} reads and plans in this JVM once it is warm. {@code
 * command} starts a new JVM as the launcher does, and writes the plan as JSON too. {@code
 * command-scalar} leaves out the vector module, as {@code java -jar} does.
 */
@SuppressWarnings("NullAway.Init") // By prepare.
public class LoadBenchmark extends SteadyBenchmark {
  @Param({"library", "command"})
  public String algorithm = "library";

  @Param("uniform")
  public String profile = "uniform";

  @Param("10")
  public int branching;

  @Param("4")
  public int depth;

  @Param("1")
  public int threads = 1;

  private Path input;
  private Path output;

  @Override
  protected int prepare() {
    Workload.LOAD.check(algorithm, profile, branching, depth, threads);
    try {
      input = Files.createTempFile("load-", ".csv");
      output = Files.createTempFile("load-", ".json");
      try (Writer out = Files.newBufferedWriter(input)) {
        SystemWriter.write(Pool.generator(profile, branching, depth).generate(0), out);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return 1;
  }

  @TearDown
  public void tearDown() throws IOException {
    Files.delete(input);
    Files.delete(output);
  }

  @Override
  protected boolean usesOneThread() {
    return threads == 1 && !algorithm.startsWith("command");
  }

  @Benchmark
  public Object load() {
    return invocation();
  }

  /** Returns the expected cost given a fault. */
  @Override
  @CompilerControl(CompilerControl.Mode.DONT_INLINE)
  protected Double operation() {
    try {
      return algorithm.startsWith("command")
          ? runCommand()
          : Planner.create()
              .withThreads(threads)
              .plan(new SystemReader().read(input).system())
              .expectedCostGivenFault();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private double runCommand() throws IOException {
    List<String> command = new ArrayList<>(List.of(Commands.java(), "-Xmx512m"));
    if (!algorithm.endsWith("-scalar")) {
      command.add("--add-modules=jdk.incubator.vector");
    }
    command.addAll(
        List.of(
            "-cp",
            System.getProperty("java.class.path"),
            RepairPlan.class.getName(),
            "plan",
            input.toString(),
            "--format=json",
            "--threads=" + threads,
            "--output=" + output));
    if (Commands.output(new ProcessBuilder(command)).isEmpty()) {
      throw new IOException("repair-plan failed");
    }
    try (BufferedReader plan = Files.newBufferedReader(output)) {
      return Double.parseDouble(
          requireNonNull(plan.readLine())
              .replaceAll(".*\"expected_cost_given_fault\":([^,]*),.*", "$1"));
    }
  }
}
