/**
 * Two revisions of the planner, built apart from the checkout and timed in turns. Start from {@link
 * org.repairplanner.bench.ab.AbRun}.
 */
@NullMarked
package org.repairplanner.bench.ab;

import org.jspecify.annotations.NullMarked;
