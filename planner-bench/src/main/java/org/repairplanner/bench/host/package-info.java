/**
 * What the tools need from the machine: processes, git, scratch folders and the benchmark lock.
 * Each class stands alone; {@link org.repairplanner.bench.host.Repository} is the largest.
 */
@NullMarked
package org.repairplanner.bench.host;

import org.jspecify.annotations.NullMarked;
