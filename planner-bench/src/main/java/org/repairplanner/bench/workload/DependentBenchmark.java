package org.repairplanner.bench.workload;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.repairplanner.dependent.FaultModel;
import org.repairplanner.dependent.FlatSystem;

/**
 * An order for {@code branching} components with common causes. {@code exact} computes all subset
 * probabilities together, {@code inference-each} is the same programme with one inference for each
 * subset, and {@code local-search} is the paper's search from the independent order.
 */
public class DependentBenchmark extends TreeState {
  private static final int POOL = 8;

  private List<FlatSystem> pool;
  private int next;

  @Setup
  public void setUp() throws IOException {
    pool =
        IntStream.range(0, POOL)
            .mapToObj(seed -> CommonCauses.generate(branching, seed))
            .map(
                causes ->
                    FlatSystem.of(
                        causes.costs(),
                        algorithm.equals("inference-each")
                            ? questionsOnly(causes.model())
                            : causes.model()))
            .toList();
    ForkFacts.finishSetUp();
  }

  @Benchmark
  public List<Integer> order() {
    FlatSystem system = pool.get(next);
    next = (next + 1) % POOL;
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
