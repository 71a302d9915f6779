/**
 * Plans assemblies of one width many at once, one in each vector lane: narrow ones by a programme
 * over subsets, and wider ones by screening. Start from {@link
 * org.repairplanner.engine.lanes.LaneKernel} and {@link org.repairplanner.engine.lanes.LaneScreen}.
 */
@NullMarked
package org.repairplanner.engine.lanes;

import org.jspecify.annotations.NullMarked;
