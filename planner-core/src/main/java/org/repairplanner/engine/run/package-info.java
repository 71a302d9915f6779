/**
 * Plans a whole system from the bottom up: gives each assembly to its solver, and shares out the
 * threads and the work limit. Start from {@link org.repairplanner.engine.run.TierPlanner}.
 */
@NullMarked
package org.repairplanner.engine.run;

import org.jspecify.annotations.NullMarked;
