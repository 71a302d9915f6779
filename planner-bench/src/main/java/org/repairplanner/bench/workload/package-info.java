/**
 * The code that is timed. Everything here runs in a forked JVM. Start from {@link
 * org.repairplanner.bench.workload.PlanBenchmark}.
 */
@NullMarked
package org.repairplanner.bench.workload;

import org.jspecify.annotations.NullMarked;
