package org.repairplanner.planner;

/** The fastest kernel and ranker that this JVM and CPU can run. */
final class Kernels {
  /** The vector classes cannot be linked without their module, so they are touched only with it. */
  private static final int VECTOR_BITS =
      ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent()
          ? VectorKernel.usefulBits()
          : 0;

  static final KeyRanker RANKER = VECTOR_BITS > 0 ? new VectorRanker() : new SortingNetworkRanker();

  private Kernels() {}

  static LaneKernel create() {
    return VECTOR_BITS > 0 ? new VectorKernel() : new ScalarKernel();
  }

  static String name() {
    return VECTOR_BITS > 0 ? "vector-" + VECTOR_BITS : "scalar";
  }
}
