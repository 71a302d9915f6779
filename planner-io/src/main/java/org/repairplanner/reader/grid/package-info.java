/**
 * Turns bytes into rows of cells, from delimited text or a workbook. It knows nothing of what they
 * mean. Start from {@link org.repairplanner.reader.grid.Grid}.
 */
@NullMarked
package org.repairplanner.reader.grid;

import org.jspecify.annotations.NullMarked;
