/**
 * What is timed: the tasks, their seeded inputs, and the forks that run them. Start from {@link
 * org.repairplanner.bench.workload.Task}.
 */
@NullMarked
package org.repairplanner.bench.workload;

import org.jspecify.annotations.NullMarked;
