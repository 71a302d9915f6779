/**
 * Turns components, as they were added, into a checked tree and its schedule. None of it runs while
 * planning. Start from {@link org.repairplanner.engine.layout.NodeLayout}.
 */
@NullMarked
package org.repairplanner.engine.layout;

import org.jspecify.annotations.NullMarked;
