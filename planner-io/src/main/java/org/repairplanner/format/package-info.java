/** Our own CSV format of a system: its columns, and the one class that writes it. */
@NullMarked
package org.repairplanner.format;

import org.jspecify.annotations.NullMarked;
