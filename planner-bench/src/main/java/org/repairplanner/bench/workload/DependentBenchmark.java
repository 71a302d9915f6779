package org.repairplanner.bench.workload;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Param;
import org.repairplanner.bench.input.CommonCauses;
import org.repairplanner.bench.steady.SteadyBenchmark;
import org.repairplanner.dependent.FaultModel;
import org.repairplanner.dependent.FlatSystem;

/**
 * An order for {@code branching} components with common causes. {@code exact} computes all subset
 * probabilities together, {@code inference-each} is the same programme with one inference for each
 * subset, and {@code local-search} is the paper's search from the independent order.
 */
public class DependentBenchmark extends SteadyBenchmark {
  @Param({"exact", "local-search"})
  public String algorithm = "exact";

  @Param("common-cause")
  public String profile = "common-cause";

  @Param("16")
  public int branching;

  @Param("1")
  public int depth;

  @Param("1")
  public int threads = 1;

  private List<FlatSystem> pool = List.of();
  private int next;

  /** Eight networks, or one if its subsets alone take a good part of a second. */
  static int poolSize(String algorithm, int parts) {
    return algorithm.equals("local-search") || parts <= (algorithm.equals("exact") ? 20 : 12)
        ? 8
        : 1;
  }

  @Override
  protected int prepare() {
    Workload.DEPENDENT.check(algorithm, profile, branching, depth, threads);
    pool =
        IntStream.range(0, poolSize(algorithm, branching))
            .mapToObj(seed -> CommonCauses.generate(branching, seed))
            .map(
                causes ->
                    FlatSystem.of(
                        causes.costs(),
                        algorithm.equals("inference-each")
                            ? questionsOnly(causes.model())
                            : causes.model()))
            .toList();
    return pool.size();
  }

  @Benchmark
  public Object order() {
    return invocation();
  }

  @Override
  @CompilerControl(CompilerControl.Mode.DONT_INLINE)
  protected List<Integer> operation() {
    FlatSystem system = pool.get(next);
    next = (next + 1) % pool.size();
    return algorithm.equals("local-search")
        ? system.swapUntilStable(system.independentOrder())
        : system.plan().components();
  }

  /** Hides that the model is a network, so that the planner can only ask it questions. */
  private static FaultModel questionsOnly(FaultModel model) {
    return new FaultModel() {
      @Override
      public int size() {
        return model.size();
      }

      @Override
      public double probabilityAllOk(BitSet components) {
        return model.probabilityAllOk(components);
      }
    };
  }
}
