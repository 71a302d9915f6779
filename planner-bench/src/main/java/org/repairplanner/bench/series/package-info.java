/**
 * Finds steps and drifts in a series of noisy measurements. It knows nothing of files or git. Start
 * from {@link org.repairplanner.bench.series.Series}.
 */
@NullMarked
package org.repairplanner.bench.series;

import org.jspecify.annotations.NullMarked;
