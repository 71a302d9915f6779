/**
 * What a fork does to give a steady time: it warms up until it has settled, and reads a yardstick
 * around every iteration. Start from {@link org.repairplanner.bench.steady.SteadyBenchmark}.
 */
@NullMarked
package org.repairplanner.bench.steady;

import org.jspecify.annotations.NullMarked;
