package org.repairplanner.bench.history;

/**
 * A change as the user sees it. The components are the fields of {@code history --format json}.
 *
 * @param series a cell, or an algorithm over all its cells
 * @param from the last measured commit before the change
 * @param to the first that has all of it
 * @param ratio the new time, or bytes, over the old
 * @param kind {@code step} or {@code drift}
 * @param machine the CPU model of saved runs, and empty for a paired series
 * @param note its files if each version has one, and reasons for caution; often empty
 */
public record Finding(
    String series,
    String from,
    String to,
    double ratio,
    String kind,
    String file,
    String machine,
    String note) {}
