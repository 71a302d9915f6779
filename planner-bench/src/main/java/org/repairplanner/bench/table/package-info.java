/** Results as tables, for a terminal, Markdown, CSV and HTML. */
@NullMarked
package org.repairplanner.bench.table;

import org.jspecify.annotations.NullMarked;
