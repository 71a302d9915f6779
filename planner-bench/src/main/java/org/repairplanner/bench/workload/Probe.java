package org.repairplanner.bench.workload;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.repairplanner.bench.host.Allocation;
import org.repairplanner.bench.host.Settling;
import org.repairplanner.planner.Component;
import org.repairplanner.planner.Plan;
import org.repairplanner.planner.Planner;

/**
 * One fork of {@code bench ab} or {@code bench track}. It times a slice of work whenever it is told
 * to, so that two forks can take turns every few milliseconds; JMH cannot pause a fork.
 *
 * <p>Its argument is a {@link Cell}. It first prints the mean cost of that cell's plans and the
 * planner's kernel, or {@link #UNSUPPORTED}. Then it answers each line of input with one number:
 *
 * <ul>
 *   <li>{@code settle} warms the cell up. The answer is the least time for one input in
 *       nanoseconds, negated if the cell never settled.
 *   <li>{@code time FIRST COUNT} works on so many inputs of the cell's pool, after that one. The
 *       answer is the time for one.
 *   <li>{@code bytes} is answered with what one input allocates.
 *   <li>{@code sample} starts a {@link Sampler}, and {@code save FILE} saves and ends it.
 * </ul>
 *
 * <p>Every answer is a line that starts with {@link #ANSWER}, since some JVM flags print too.
 */
public final class Probe {
  public static final String ANSWER = "probe: ";

  /** The first answer of a revision whose API lacks what the cell needs. */
  public static final String UNSUPPORTED = "unsupported";

  /** An input that takes this long gets few turns, and its caches no refill. */
  public static final double VERY_LONG_MILLIS = 1000;

  private static final int COSTED_SYSTEMS = 4;

  /**
   * The compiler counts as idle up to this part of the time. Rare methods reach it for many seconds
   * after the hot ones, on both sides alike, and the median over turns passes over such a pause.
   */
  private static final double IDLE = 0.1;

  /**
   * The reader has hundreds of methods that run once for each file. They keep the compiler a little
   * busy for minutes after the time has stopped falling.
   */
  private static final double IDLE_READING = 0.2;

  private final Work work;
  private final double idleShare;

  /** Keeps the work from being optimised away. */
  private double results;

  private double latestNanos;
  private @Nullable Sampler sampler;

  private Probe(Cell cell) {
    work = Work.of(cell, Pool.systems(cell));
    idleShare = cell.task() == Task.READ_EXPORT ? IDLE_READING : IDLE;
  }

  public static void main(String[] arguments) throws IOException {
    Probe probe;
    try {
      probe = new Probe(Cell.parse(arguments[0]));
    } catch (NoSuchMethodError olderRevision) {
      System.out.println(ANSWER + UNSUPPORTED);
      return;
    }
    System.gc();
    System.out.println(ANSWER + probe.meanCost() + " " + Planner.kernel());
    BufferedReader orders = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line = orders.readLine(); line != null; line = orders.readLine()) {
      String[] order = line.split(" ", -1);
      double answer =
          switch (order[0]) {
            case "settle" -> probe.settle();
            case "bytes" -> probe.bytes();
            case "sample" -> probe.startSampling();
            case "save" -> probe.saveSamples(Path.of(line.substring("save ".length())));
            default -> probe.slice(Long.parseLong(order[1]), Integer.parseInt(order[2]));
          };
      System.out.println(ANSWER + answer);
    }
  }

  /** Over every assembly: a subassembly that the root's plan does not reach must be right too. */
  private double meanCost() {
    double total = 0;
    int count = 0;
    for (int i = 0; i < Math.min(COSTED_SYSTEMS, work.inputs()); i++) {
      Plan plan = work.plan().apply(i);
      for (Component component : plan.system().components()) {
        if (component.isAssembly()) {
          total += plan.procedure(component).costGivenFault();
          count++;
        }
      }
    }
    return total / count;
  }

  /**
   * In slices like those that are timed, since a new thread takes paths that an old one does not.
   */
  private double settle() {
    DoubleSummaryStatistics times = new DoubleSummaryStatistics();
    boolean settled =
        Settling.inThisJvm().warmUp(() -> times.accept(slice(0, work.inputs())), idleShare);
    return settled ? times.getMin() : -times.getMin();
  }

  private double startSampling() {
    sampler = new Sampler();
    return 0;
  }

  private double saveSamples(Path file) throws IOException {
    requireNonNull(sampler).save(file);
    return 0;
  }

  /** The first pass may still make this thread's scratch space, so there are two. */
  private double bytes() {
    Allocation allocation = new Allocation(true);
    for (int pass = 0; pass < 2; pass++) {
      allocation.start();
      for (int input = 0; input < work.inputs(); input++) {
        results += work.timed().applyAsDouble(input);
      }
      allocation.stop(work.inputs());
    }
    return allocation.bytesPerOperation();
  }

  /**
   * Where the planner's scratch space falls in memory moves its time by a tenth. A new thread gets
   * new space, and a new {@link StackOffset}, so that both kinds of luck average out within a fork.
   */
  private double slice(long first, int count) {
    return CompletableFuture.supplyAsync(
            () -> StackOffset.run(() -> time(first, count)), task -> new Thread(task).start())
        .join();
  }

  /** The first input is not timed: it refills the caches that the other fork has just used. */
  private double time(long first, int count) {
    int input = (int) (first % work.inputs());
    if (latestNanos < VERY_LONG_MILLIS * 1e6) {
      results += work.timed().applyAsDouble(input);
    }
    long start = System.nanoTime();
    for (int done = 0; done < count; done++) {
      input = input + 1 < work.inputs() ? input + 1 : 0;
      results += work.timed().applyAsDouble(input);
    }
    latestNanos = (double) (System.nanoTime() - start) / count;
    return Double.isNaN(results) ? Double.NaN : latestNanos;
  }
}
