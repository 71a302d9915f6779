package org.repairplanner.bench.workload;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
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
 * the mean cost of each cell's plans. Then each input line, a cell's number and nanoseconds, is
 * answered with the time per plan in nanoseconds.
 */
public final class Probe {
  private static final int COSTED_SYSTEMS = 4;

  private final Pool pool;
  private final Planner planner;

  /** Keeps the plans from being optimised away. */
  private double costs;

  private Probe(String cell) {
    String[] parts = cell.split("/", -1);
    planner = Planner.create().withAlgorithm(Algorithm.valueOf(parts[0].toUpperCase(Locale.ROOT)));
    pool = new Pool(parts[1], Integer.parseInt(parts[2]), Integer.parseInt(parts[3]));
  }

  public static void main(String[] cells)
      throws IOException, ExecutionException, InterruptedException {
    List<Probe> probes = Arrays.stream(cells).map(Probe::new).toList();
    System.gc();
    System.out.println(
        probes.stream()
            .map(probe -> Double.toString(probe.meanCost()))
            .collect(Collectors.joining(" ")));
    BufferedReader orders = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line = orders.readLine(); line != null; line = orders.readLine()) {
      String[] order = line.split(" ", -1);
      Probe probe = probes.get(Integer.parseInt(order[0]));
      // Where the planner's scratch space falls in memory moves its time by a tenth. A new thread
      // gets new space, so that luck averages out within a fork.
      FutureTask<Double> slice = new FutureTask<>(() -> probe.time(Long.parseLong(order[1])));
      new Thread(slice).start();
      System.out.println(slice.get());
    }
  }

  /** Over every assembly: a subassembly that the root's plan does not reach must be right too. */
  private double meanCost() {
    double total = 0;
    int count = 0;
    for (int i = 0; i < Math.min(COSTED_SYSTEMS, pool.systems.length); i++) {
      Plan plan = planner.plan(pool.systems[i]);
      for (Component component : plan.system().components()) {
        if (component.isAssembly()) {
          total += plan.procedure(component).costGivenFault();
          count++;
        }
      }
    }
    return total / count;
  }

  private double time(long nanoseconds) {
    costs += planner.plan(pool.next()).expectedCostGivenFault();
    long start = System.nanoTime();
    long elapsed;
    int plans = 0;
    do {
      costs += planner.plan(pool.next()).expectedCostGivenFault();
      plans++;
      elapsed = System.nanoTime() - start;
    } while (elapsed < nanoseconds);
    return Double.isNaN(costs) ? Double.NaN : (double) elapsed / plans;
  }
}
