/**
 * The {@code repair-plan} command: its options, messages and exit status. The work is done in other
 * packages. Start from {@link org.repairplanner.cli.RepairPlan}.
 */
@NullMarked
package org.repairplanner.cli;

import org.jspecify.annotations.NullMarked;
