/** Seeded inputs of the benchmarks, beyond what the generator of systems makes. */
@NullMarked
package org.repairplanner.bench.input;

import org.jspecify.annotations.NullMarked;
