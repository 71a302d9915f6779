/** Two revisions of the planner, built apart from the checkout and timed in turns. */
@NullMarked
package org.repairplanner.bench.ab;

import org.jspecify.annotations.NullMarked;
