/**
 * Least-cost repair plans for hierarchical systems with independent faults: Sections 4 to 6 of
 * Srinivas, <i>A polynomial algorithm for computing the optimal repair strategy in a system with
 * independent component failures</i> (UAI 1995).
 *
 * <p>Build a {@link org.repairplanner.planner.RepairSystem}, give it to a {@link
 * org.repairplanner.planner.Planner} and walk the {@link org.repairplanner.planner.Plan}.
 */
@NullMarked
package org.repairplanner.planner;

import org.jspecify.annotations.NullMarked;
