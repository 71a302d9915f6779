/** The suites of cells, and the runner that measures them with JMH. */
@NullMarked
package org.repairplanner.bench.suite;

import org.jspecify.annotations.NullMarked;
