/**
 * Plans narrow assemblies many at once, one in each vector lane, by a programme over subsets. Start
 * from {@link org.repairplanner.engine.lanes.LaneKernel}.
 */
@NullMarked
package org.repairplanner.engine.lanes;

import org.jspecify.annotations.NullMarked;
