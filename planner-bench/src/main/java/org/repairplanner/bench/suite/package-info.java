/**
 * The suites of cells, and the runner that measures them with JMH. Start from {@link
 * org.repairplanner.bench.suite.Suite}, then {@link org.repairplanner.bench.suite.SuiteRunner}.
 */
@NullMarked
package org.repairplanner.bench.suite;

import org.jspecify.annotations.NullMarked;
