package org.repairplanner.bench.verdict;

import org.jspecify.annotations.Nullable;
import org.repairplanner.bench.ratio.Ratio;
import org.repairplanner.bench.result.CellId;

/**
 * One line of a comparison, with both values in the unit of the old one.
 *
 * @param timed the cell whose time this is; null for a geometric mean, and for bytes
 */
public record Change(
    String name,
    @Nullable CellId timed,
    String unit,
    double before,
    double after,
    Ratio ratio,
    Verdict verdict) {}
