/**
 * Finds and bounds the best order of replacements under any distribution of faults. It knows
 * nothing of networks. Start from {@link org.repairplanner.dependent.ordering.SubsetProgramme}, the
 * exact method, then {@link org.repairplanner.dependent.ordering.LocalSearch}.
 */
@NullMarked
package org.repairplanner.dependent.ordering;

import org.jspecify.annotations.NullMarked;
