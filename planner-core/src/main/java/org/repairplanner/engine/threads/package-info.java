/** Shares work among threads, and stops it when the thread that asked for it is interrupted. */
@NullMarked
package org.repairplanner.engine.threads;

import org.jspecify.annotations.NullMarked;
