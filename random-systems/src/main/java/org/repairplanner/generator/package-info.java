/**
 * Seeded random systems, for benchmarks and tests. Start from {@link
 * org.repairplanner.generator.SystemGenerator}.
 */
@NullMarked
package org.repairplanner.generator;

import org.jspecify.annotations.NullMarked;
