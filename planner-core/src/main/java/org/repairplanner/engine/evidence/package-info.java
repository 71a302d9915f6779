/** Applies evidence to a tree. Start from {@link org.repairplanner.engine.evidence.Facts}. */
@NullMarked
package org.repairplanner.engine.evidence;

import org.jspecify.annotations.NullMarked;
