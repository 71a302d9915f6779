package org.repairplanner.bench.suite;

import java.util.List;

/**
 * What one JVM measured.
 *
 * @param iterations milliseconds per call in each measured iteration
 */
record Fork(List<Double> iterations, double bytesPerCall, String kernel, String jvm) {
  double mean() {
    return iterations.stream().mapToDouble(time -> time).average().orElseThrow();
  }
}
