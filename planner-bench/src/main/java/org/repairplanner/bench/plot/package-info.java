/** Decides what the charts of results show, and puts them on a page. */
@NullMarked
package org.repairplanner.bench.plot;

import org.jspecify.annotations.NullMarked;
