/**
 * Checks a plan's computed cost by drawing faults and following it. Start from {@link
 * org.repairplanner.simulation.Simulation}.
 */
@NullMarked
package org.repairplanner.simulation;

import org.jspecify.annotations.NullMarked;
