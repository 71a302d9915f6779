package org.repairplanner.bench.workload;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.repairplanner.bench.steady.Settling;
import org.repairplanner.planner.Algorithm;
import org.repairplanner.planner.Component;
import org.repairplanner.planner.Plan;
import org.repairplanner.planner.Planner;

/**
 * One fork of {@code bench ab}. It times a slice of planning whenever it is told to, so that two
 * forks can take turns every few milliseconds; JMH cannot pause a fork.
 *
 * <p>It runs on the planner-core of any revision, so it may use only the API of the first release.
 * Each argument is a cell, {@code algorithm/profile/branching/depth}. It first prints a line with
 * the mean cost of each cell's plans. Then it answers each line of input with one number:
 *
 * <ul>
 *   <li>{@code settle CELL} warms the cell up. The answer is the least time per plan in
 *       nanoseconds, negated if the cell never settled.
 *   <li>{@code time CELL FIRST COUNT} plans so many systems of the cell's pool, from that one on.
 *       The answer is the time per plan.
 * </ul>
 */
public final class Probe {
  private static final int COSTED_SYSTEMS = 4;

  private final Pool pool;
  private final Planner planner;

  /** One for each system of the pool, if building them is timed in place of planning. */
  private final List<Description> descriptions;

  /** Keeps the plans from being optimised away. */
  private double costs;

  private Probe(String cell) {
    String[] parts = cell.split("/", -1);
    boolean builds = parts[0].equals("build");
    planner =
        Planner.create()
            .withAlgorithm(
                builds ? Algorithm.AUTO : Algorithm.valueOf(parts[0].toUpperCase(Locale.ROOT)));
    pool = new Pool(parts[0], parts[1], Integer.parseInt(parts[2]), Integer.parseInt(parts[3]));
    descriptions = builds ? Arrays.stream(pool.systems).map(Description::new).toList() : List.of();
  }

  public static void main(String[] cells) throws IOException {
    List<Probe> probes = Arrays.stream(cells).map(Probe::new).toList();
    System.gc();
    System.out.println(
        probes.stream()
            .map(probe -> Double.toString(probe.meanCost()))
            .collect(Collectors.joining(" ")));
    BufferedReader orders = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line = orders.readLine(); line != null; line = orders.readLine()) {
      String[] order = line.split(" ", -1);
      Probe probe = probes.get(Integer.parseInt(order[1]));
      System.out.println(
          order[0].equals("settle")
              ? probe.settle()
              : probe.slice(Long.parseLong(order[2]), Integer.parseInt(order[3])));
    }
  }

  /** Over every assembly: a subassembly that the root's plan does not reach must be right too. */
  private double meanCost() {
    double total = 0;
    int count = 0;
    for (int i = 0; i < Math.min(COSTED_SYSTEMS, pool.systems.length); i++) {
      Plan plan =
          planner.plan(descriptions.isEmpty() ? pool.systems[i] : descriptions.get(i).build());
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
        Settling.inThisJvm().warmUp(() -> times.accept(slice(0, pool.systems.length)));
    return settled ? times.getMin() : -times.getMin();
  }

  /**
   * Where the planner's scratch space falls in memory moves its time by a tenth. A new thread gets
   * new space, so that luck averages out within a fork.
   */
  private double slice(long first, int count) {
    return CompletableFuture.supplyAsync(() -> time(first, count), work -> new Thread(work).start())
        .join();
  }

  private double time(long first, int count) {
    pool.seek(first);
    work(first);
    long start = System.nanoTime();
    for (int plan = 0; plan < count; plan++) {
      work(first + 1 + plan);
    }
    long elapsed = System.nanoTime() - start;
    return Double.isNaN(costs) ? Double.NaN : (double) elapsed / count;
  }

  private void work(long position) {
    costs +=
        descriptions.isEmpty()
            ? planner.plan(pool.next()).expectedCostGivenFault()
            : descriptions.get((int) (position % descriptions.size())).build().size();
  }
}
