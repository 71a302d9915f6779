/** The code that is timed. Everything here runs in a forked JVM. */
@NullMarked
package org.repairplanner.bench.workload;

import org.jspecify.annotations.NullMarked;
