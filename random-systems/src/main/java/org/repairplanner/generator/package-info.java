/** Seeded random systems, for benchmarks and tests. */
@NullMarked
package org.repairplanner.generator;

import org.jspecify.annotations.NullMarked;
