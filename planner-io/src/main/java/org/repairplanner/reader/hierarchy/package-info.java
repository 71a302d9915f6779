/**
 * Finds each line's parent, from a parent column, levels, dotted numbers, indents or a sheet's
 * groups of rows, and checks one against another. Start from {@link
 * org.repairplanner.reader.hierarchy.HierarchyReader}.
 */
@NullMarked
package org.repairplanner.reader.hierarchy;

import org.jspecify.annotations.NullMarked;
