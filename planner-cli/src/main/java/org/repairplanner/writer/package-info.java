/** Writes plans, as text, JSON, CSV, DOT or HTML, and systems, as CSV. */
@NullMarked
package org.repairplanner.writer;

import org.jspecify.annotations.NullMarked;
