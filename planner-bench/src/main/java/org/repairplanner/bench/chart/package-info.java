/** Draws panels of lines as PNG and SVG, with JFreeChart. It knows nothing of benchmarks. */
@NullMarked
package org.repairplanner.bench.chart;

import org.jspecify.annotations.NullMarked;
