package org.repairplanner.bench.workload;

import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The parameters that every benchmark has, which are the identity of a row of results. */
@State(Scope.Thread)
public abstract class TreeState {
  @Param("auto")
  public String algorithm = "auto";

  @Param("uniform")
  public String profile = "uniform";

  @Param("5")
  public int branching;

  @Param("5")
  public int depth;

  @Param("1")
  public int threads = 1;

  final Pool pool() {
    return new Pool(profile, branching, depth);
  }
}
