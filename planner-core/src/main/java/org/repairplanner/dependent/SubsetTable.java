package org.repairplanner.dependent;

import java.util.function.Supplier;

/**
 * A way to get, for every set of components by its bit mask, the probability that one is broken.
 *
 * @param work about how many arithmetic steps that takes
 */
record SubsetTable(double work, Supplier<double[]> values) {}
