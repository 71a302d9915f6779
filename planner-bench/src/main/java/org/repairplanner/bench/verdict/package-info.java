/** Whether a change made something slower. Start from {@code FileComparison}. */
@NullMarked
package org.repairplanner.bench.verdict;

import org.jspecify.annotations.NullMarked;
