package org.repairplanner.bench.workload;

import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Param;
import org.repairplanner.planner.Component;
import org.repairplanner.planner.RepairSystem;

/**
 * What no planner can beat: it reads each node's two costs and its probability once, and writes new
 * arrays with an int for each node and a double for each assembly, as a plan of wide assemblies
 * has.
 */
public class FloorBenchmark extends TaskBenchmark {
  @Param("floor")
  public String algorithm = "floor";

  @Param("uniform")
  public String profile = "uniform";

  @Param("5")
  public int branching;

  @Param("5")
  public int depth;

  private Inputs[] pool = {};

  /** Arrays of a plan's size. */
  public static final class Output {
    final int[] steps;
    final double[] costs;

    Output(int nodes, int assemblies) {
      steps = new int[nodes];
      costs = new double[assemblies];
    }
  }

  private static final class Inputs {
    final double[] replaceCost;
    final double[] inspectCost;
    final double[] failure;
    final int assemblies;

    Inputs(RepairSystem system) {
      assemblies = system.assemblyCount();
      replaceCost = new double[system.size() - 1];
      inspectCost = new double[system.size() - 1];
      failure = new double[system.size() - 1];
      for (Component component : system.components()) {
        if (component.index() > 0) {
          replaceCost[component.index() - 1] = component.replaceCost().orElseThrow();
          inspectCost[component.index() - 1] = component.inspectCost().orElseThrow();
          failure[component.index() - 1] = component.failureProbability();
        }
      }
    }
  }

  @Override
  protected int prepare() {
    Cell cell = Workload.FLOOR.checked(algorithm, profile, branching, depth, threads);
    pool = Arrays.stream(Pool.systems(cell)).map(Inputs::new).toArray(Inputs[]::new);
    return pool.length;
  }

  @Benchmark
  public Object touch() {
    return invocation();
  }

  @Override
  @CompilerControl(CompilerControl.Mode.DONT_INLINE)
  protected Output operation() {
    int next = nextInput(pool.length);
    double[] replaceCost = pool[next].replaceCost;
    double[] inspectCost = pool[next].inspectCost;
    double[] failure = pool[next].failure;
    Output output = new Output(failure.length, pool[next].assemblies);
    for (int node = 0; node < failure.length; node++) {
      output.steps[node] =
          (int) Double.doubleToRawLongBits(replaceCost[node] + inspectCost[node] + failure[node]);
    }
    System.arraycopy(failure, 0, output.costs, 0, output.costs.length);
    return output;
  }
}
