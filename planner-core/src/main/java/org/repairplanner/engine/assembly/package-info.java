/**
 * What a solver is given for one assembly, and the tables that it writes the steps into. Start from
 * {@link org.repairplanner.engine.assembly.Solver}.
 */
@NullMarked
package org.repairplanner.engine.assembly;

import org.jspecify.annotations.NullMarked;
