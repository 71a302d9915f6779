package org.repairplanner.bench.ab;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.repairplanner.bench.host.Affinity;
import org.repairplanner.bench.host.BenchException;
import org.repairplanner.bench.host.Commands;
import org.repairplanner.bench.host.FailureCause;
import org.repairplanner.bench.workload.Cell;
import org.repairplanner.bench.workload.Probe;

/** A running {@link Probe}. */
final class ProbeProcess implements AutoCloseable {
  private static final int PATIENCE_MINUTES = 5;

  private final Side side;
  private final Process process;
  private final BufferedReader answers;
  private final Writer orders;

  /** What the JVM printed beside the answers. */
  private final StringBuilder printed = new StringBuilder();

  ProbeProcess(Side side, Cell cell, ForkJvm jvm) throws IOException {
    this.side = side;
    List<String> command = new ArrayList<>();
    command.add(Commands.java());
    command.addAll(jvm.arguments(cell.task()));
    command.addAll(List.of("-cp", side.classpath(), Probe.class.getName()));
    command.add(cell.toString());
    process = new ProcessBuilder(command).redirectError(side.log.toFile()).start();
    answers = process.inputReader(UTF_8);
    orders = process.outputWriter(UTF_8);
  }

  /** The mean cost of the cell's plans, and the planner's kernel. */
  record Greeting(double cost, String kernel) {}

  /** The first answer, or nothing if the revision is too old for the cell. */
  Optional<Greeting> greeting() throws IOException {
    String[] words = answer().split(" ", 2);
    return words[0].equals(Probe.UNSUPPORTED)
        ? Optional.empty()
        : Optional.of(new Greeting(Double.parseDouble(words[0]), words[1]));
  }

  /** Moves all its threads to one CPU, where {@code taskset} exists. */
  void pin(int cpu) {
    Affinity.pinProcess(process.pid(), cpu);
  }

  /** Starts to warm the cell up. The answer is negative if it never settled. */
  void startSettling() throws IOException {
    order("settle");
  }

  /** The milliseconds for one input, over so many inputs of the pool after the first. */
  double time(long first, int count) throws IOException {
    order("time " + first + " " + count);
    return finish();
  }

  /** What one input allocates. Infinite if the JVM does not count. */
  double bytes() throws IOException {
    order("bytes");
    return Double.parseDouble(answer());
  }

  void startSampling() throws IOException {
    order("sample");
    finish();
  }

  void saveSamples(Path file) throws IOException {
    order("save " + file);
    finish();
  }

  private void order(String line) throws IOException {
    orders.write(line + "\n");
    orders.flush();
  }

  /** Waits for an answer, in milliseconds. */
  double finish() throws IOException {
    return Double.parseDouble(answer()) / 1e6;
  }

  /** A fork that takes too long over one answer is killed. */
  private String answer() throws IOException {
    CompletableFuture<Boolean> stuck =
        new CompletableFuture<Boolean>()
            .completeOnTimeout(true, PATIENCE_MINUTES, TimeUnit.MINUTES);
    CompletableFuture<Process> unused = stuck.thenApply(yes -> process.destroyForcibly());
    try {
      return nextAnswer();
    } finally {
      stuck.cancel(false);
    }
  }

  private String nextAnswer() throws IOException {
    for (String line = answers.readLine(); line != null; line = answers.readLine()) {
      if (line.startsWith(Probe.ANSWER)) {
        return line.substring(Probe.ANSWER.length());
      }
      printed.append(line).append('\n');
    }
    throw new BenchException(
        "the fork of "
            + side.name
            + " failed: "
            + FailureCause.in(side.logged() + "\n" + printed)
                .orElse("it was killed, or took over " + PATIENCE_MINUTES + " minutes"));
  }

  @Override
  public void close() {
    Commands.waitFor(process.destroyForcibly());
  }
}
