/** Whether a change made something slower. */
@NullMarked
package org.repairplanner.bench.verdict;

import org.jspecify.annotations.NullMarked;
