/**
 * Analyses a plan by planning again, many times, with other numbers. Start at {@link
 * org.repairplanner.engine.analysis.Analyser}.
 */
@NullMarked
package org.repairplanner.engine.analysis;

import org.jspecify.annotations.NullMarked;
