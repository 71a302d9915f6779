/**
 * Draws panels of lines as PNG and SVG, with JFreeChart. It knows nothing of benchmarks. Start from
 * {@link org.repairplanner.bench.chart.Figure}.
 */
@NullMarked
package org.repairplanner.bench.chart;

import org.jspecify.annotations.NullMarked;
