/** Rows of results, read from our files or JMH's. */
@NullMarked
package org.repairplanner.bench.result;

import org.jspecify.annotations.NullMarked;
