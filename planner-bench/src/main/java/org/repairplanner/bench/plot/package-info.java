/** Results as charts, and as a page of charts. */
@NullMarked
package org.repairplanner.bench.plot;

import org.jspecify.annotations.NullMarked;
