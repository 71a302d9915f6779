package org.repairplanner.bench.verdict;

import org.repairplanner.bench.ratio.Ratio;

/** One line of a comparison, with both values in the unit of the old one. */
public record Change(
    String name, String unit, double before, double after, Ratio ratio, Verdict verdict) {}
