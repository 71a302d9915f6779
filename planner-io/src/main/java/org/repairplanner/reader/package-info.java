/**
 * Reads systems from the files that people have: our own CSV, bills of materials with a table of
 * parts, spreadsheets, and Bayesian networks. Start from {@link
 * org.repairplanner.reader.SystemReader}.
 */
@NullMarked
package org.repairplanner.reader;

import org.jspecify.annotations.NullMarked;
