package org.repairplanner.bench.workload;

import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.repairplanner.bench.host.Commands;
import org.repairplanner.cli.RepairPlan;
import org.repairplanner.planner.Planner;
import org.repairplanner.reader.SystemReader;
import org.repairplanner.writer.SystemWriter;

/**
 * From a CSV file to a plan. {@code library} reads and plans in this JVM once it is warm. {@code
 * command} starts a new JVM as the launcher does, and writes the plan as JSON too. {@code
 * command-scalar} leaves out the vector module, as {@code java -jar} does.
 */
public class LoadBenchmark extends TreeState {
  private Path input;
  private Path output;

  @Setup
  public void setUp() throws IOException {
    input = Files.createTempFile("load-", ".csv");
    output = Files.createTempFile("load-", ".json");
    try (Writer out = Files.newBufferedWriter(input)) {
      SystemWriter.write(Pool.generator(profile, branching, depth).generate(0), out);
    }
    ForkFacts.finishSetUp();
  }

  @TearDown
  public void tearDown() throws IOException {
    Files.delete(input);
    Files.delete(output);
  }

  /** Returns the expected cost given a fault. */
  @Benchmark
  public double load() throws IOException {
    return algorithm.startsWith("command")
        ? runCommand()
        : Planner.create()
            .withThreads(threads)
            .plan(new SystemReader().read(input).system())
            .expectedCostGivenFault();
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
