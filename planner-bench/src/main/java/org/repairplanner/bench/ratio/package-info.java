/** Ratios of times, with their confidence intervals. */
@NullMarked
package org.repairplanner.bench.ratio;

import org.jspecify.annotations.NullMarked;
