package org.repairplanner.bench.workload;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Param;
import org.repairplanner.dependent.FaultModel;
import org.repairplanner.dependent.FlatSystem;

/** An order for {@code branching} components with common causes. */
public class DependentBenchmark extends TaskBenchmark {
  @Param({"exact", "local-search"})
  public String algorithm = "exact";

  @Param("common-cause")
  public String profile = "common-cause";

  @Param("16")
  public int branching;

  @Param("1")
  public int depth;

  private List<FlatSystem> pool = List.of();
  private Task task = Task.EXACT;

  /** Eight networks, or one if its subsets alone take a good part of a second. */
  static int poolSize(Task task, int parts) {
    return task == Task.LOCAL_SEARCH || parts <= (task == Task.EXACT ? 20 : 12) ? 8 : 1;
  }

  @Override
  protected int prepare() {
    task = Workload.DEPENDENT.checked(algorithm, profile, branching, depth, threads).task();
    pool =
        IntStream.range(0, poolSize(task, branching))
            .mapToObj(seed -> CommonCauses.generate(branching, seed))
            .map(
                causes ->
                    FlatSystem.of(
                        causes.costs(),
                        task == Task.INFERENCE_EACH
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
    FlatSystem system = pool.get(nextInput(pool.size()));
    return task == Task.LOCAL_SEARCH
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
