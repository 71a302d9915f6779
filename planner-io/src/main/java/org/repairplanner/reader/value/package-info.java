/**
 * Turns the cells of a row into costs, a probability and a count, with their units and decimal
 * marks. Start from {@link org.repairplanner.reader.value.RowValues}.
 */
@NullMarked
package org.repairplanner.reader.value;

import org.jspecify.annotations.NullMarked;
