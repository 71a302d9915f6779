/**
 * Finds a grid's header, what each column means, and which rows hold data. Start from {@link
 * org.repairplanner.reader.table.HeadedTable}; {@link org.repairplanner.reader.table.Field} lists
 * the columns.
 */
@NullMarked
package org.repairplanner.reader.table;

import org.jspecify.annotations.NullMarked;
