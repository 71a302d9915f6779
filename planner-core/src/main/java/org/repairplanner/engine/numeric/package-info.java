/**
 * Arithmetic that the stages share, written to keep the digits of rare faults, and the test for
 * vector hardware. It knows nothing of systems. Start from {@link
 * org.repairplanner.engine.numeric.CopySums}.
 */
@NullMarked
package org.repairplanner.engine.numeric;

import org.jspecify.annotations.NullMarked;
