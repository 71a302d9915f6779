/**
 * Tests a table's columns by their values, for relations that change how it is read. Start from
 * {@link org.repairplanner.reader.relation.Relations}.
 */
@NullMarked
package org.repairplanner.reader.relation;

import org.jspecify.annotations.NullMarked;
