/**
 * Reads each row of a bill of materials or a table of parts into a line, joins failure modes, and
 * leaves captions out. Start from {@link org.repairplanner.reader.entry.LineReader}.
 */
@NullMarked
package org.repairplanner.reader.entry;

import org.jspecify.annotations.NullMarked;
