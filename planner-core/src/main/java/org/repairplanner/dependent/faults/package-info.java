/**
 * Joint distributions of faults, each answering how likely it is that one of some components is
 * broken. Start from {@link org.repairplanner.dependent.faults.FaultDistribution}.
 */
@NullMarked
package org.repairplanner.dependent.faults;

import org.jspecify.annotations.NullMarked;
