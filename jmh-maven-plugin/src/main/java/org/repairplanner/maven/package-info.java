/** The {@code jmh:run} goal. */
@NullMarked
package org.repairplanner.maven;

import org.jspecify.annotations.NullMarked;
