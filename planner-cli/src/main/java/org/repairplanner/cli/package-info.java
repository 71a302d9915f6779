/** The {@code repair-plan} command. */
@NullMarked
package org.repairplanner.cli;

import org.jspecify.annotations.NullMarked;
