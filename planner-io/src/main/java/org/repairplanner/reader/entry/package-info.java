/**
 * Reads each row of a bill of materials or a table of parts into a line, joins failure modes, and
 * judges which rows are not on the machine. Start from {@link
 * org.repairplanner.reader.entry.LineReader}.
 */
@NullMarked
package org.repairplanner.reader.entry;

import org.jspecify.annotations.NullMarked;
