package org.repairplanner.bench.ab;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.repairplanner.bench.host.Affinity;
import org.repairplanner.bench.host.BenchException;
import org.repairplanner.bench.host.Commands;
import org.repairplanner.bench.workload.Probe;

/** A running {@link Probe}. */
final class ProbeProcess implements AutoCloseable {
  private static final int PATIENCE_MINUTES = 5;

  private final Side side;
  private final Process process;
  private final BufferedReader answers;
  private final Writer orders;

  ProbeProcess(Side side, List<String> cells) throws IOException {
    this.side = side;
    List<String> command = new ArrayList<>();
    command.add(Commands.java());
    command.addAll(
        List.of(
            "--add-modules=jdk.incubator.vector",
            "-XX:+UseSerialGC",
            "-Xmn16m",
            "-XX:-UsePerfData"));
    // Where arrays fall in a cache line changes the vector kernel's time by up to a quarter.
    command.add("-XX:ObjectAlignmentInBytes=64");
    // Compiling in the foreground makes the compiler's input, and so its output, repeatable.
    command.add("-Xbatch");
    command.addAll(List.of("-cp", side.classpath(), Probe.class.getName()));
    command.addAll(cells);
    process = new ProcessBuilder(command).redirectError(side.log().toFile()).start();
    answers = process.inputReader(UTF_8);
    orders = process.outputWriter(UTF_8);
    CompletableFuture.delayedExecutor(PATIENCE_MINUTES, TimeUnit.MINUTES)
        .execute(process::destroyForcibly);
  }

  /** The first answer: each cell's mean cost. */
  double[] costs() throws IOException {
    return Arrays.stream(answer().split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }

  /** Moves all its threads to one CPU, where {@code taskset} exists. */
  void pin(int cpu) {
    Affinity.pinProcess(process.pid(), cpu);
  }

  /** Starts to warm a cell up. The answer is negative if it never settled. */
  void startSettling(int cell) throws IOException {
    order("settle " + cell);
  }

  /** The milliseconds per plan over so many systems of a cell's pool, from the first on. */
  double time(int cell, long first, int count) throws IOException {
    order("time " + cell + " " + first + " " + count);
    return finish();
  }

  private void order(String line) throws IOException {
    orders.write(line + "\n");
    orders.flush();
  }

  /** Waits for an answer, in milliseconds per plan. */
  double finish() throws IOException {
    return Double.parseDouble(answer()) / 1e6;
  }

  private String answer() throws IOException {
    String line = answers.readLine();
    if (line == null) {
      throw new BenchException(
          "the planner of "
              + side.name
              + " failed, or took over "
              + PATIENCE_MINUTES
              + " minutes:\n"
              + side.logExcerpt());
    }
    return line;
  }

  @Override
  public void close() {
    Commands.waitFor(process.destroyForcibly());
  }
}
