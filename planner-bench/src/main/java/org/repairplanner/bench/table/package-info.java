/**
 * Results as tables, for a terminal, Markdown, CSV and HTML. Start from {@link
 * org.repairplanner.bench.table.SuiteTables}.
 */
@NullMarked
package org.repairplanner.bench.table;

import org.jspecify.annotations.NullMarked;
