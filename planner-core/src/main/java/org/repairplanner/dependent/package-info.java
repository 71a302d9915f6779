/**
 * The best order in which to replace the components of a flat system under any joint distribution
 * of faults: Sections 2, 3 and 7.1 of Srinivas (UAI 1995). There is no hierarchy and no inspection.
 *
 * <p>Start from a {@link org.repairplanner.dependent.FaultModel} and a {@link
 * org.repairplanner.dependent.FlatSystem}. Components are numbered from 0.
 */
@NullMarked
package org.repairplanner.dependent;

import org.jspecify.annotations.NullMarked;
