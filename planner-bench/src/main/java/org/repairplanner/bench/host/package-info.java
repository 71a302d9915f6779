/** What the tools need from the machine: processes, git, scratch folders and the benchmark lock. */
@NullMarked
package org.repairplanner.bench.host;

import org.jspecify.annotations.NullMarked;
