/**
 * Writes plans, as text, JSON, CSV, DOT or HTML, and systems, as CSV. Start from {@link
 * org.repairplanner.writer.PlanFormat} and {@link org.repairplanner.writer.SystemWriter}.
 */
@NullMarked
package org.repairplanner.writer;

import org.jspecify.annotations.NullMarked;
