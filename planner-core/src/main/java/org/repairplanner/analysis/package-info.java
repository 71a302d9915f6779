/**
 * What {@code Planner.analyze} takes and gives. Start at {@link
 * org.repairplanner.analysis.Analysis}.
 */
@NullMarked
package org.repairplanner.analysis;

import org.jspecify.annotations.NullMarked;
