/**
 * Decides what the charts of results show, and puts them on a page. Start from {@link
 * org.repairplanner.bench.plot.Figures}.
 */
@NullMarked
package org.repairplanner.bench.plot;

import org.jspecify.annotations.NullMarked;
