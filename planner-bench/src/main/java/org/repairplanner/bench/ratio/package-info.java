/**
 * Ratios of times, with their confidence intervals. Start from {@link
 * org.repairplanner.bench.ratio.Ratio}.
 */
@NullMarked
package org.repairplanner.bench.ratio;

import org.jspecify.annotations.NullMarked;
