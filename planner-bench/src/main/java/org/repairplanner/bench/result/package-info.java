/**
 * Rows of results, read from our files or JMH's, and the ratios of their times. Start from {@link
 * org.repairplanner.bench.result.ResultFile}.
 */
@NullMarked
package org.repairplanner.bench.result;

import org.jspecify.annotations.NullMarked;
