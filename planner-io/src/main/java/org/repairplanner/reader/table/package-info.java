/**
 * Finds a grid's header, what each column means, and which rows hold data. Start from {@link
 * org.repairplanner.reader.table.HeadedTable}; {@link org.repairplanner.column.Field} lists the
 * columns, and {@link org.repairplanner.reader.table.SavedMapping} can give their meanings.
 */
@NullMarked
package org.repairplanner.reader.table;

import org.jspecify.annotations.NullMarked;
