/**
 * The commands of {@code scripts/bench} and {@code jmh:run}. This module is an application: its
 * commands and files are stable, and its classes are no API. Start from {@link
 * org.repairplanner.bench.Bench}.
 */
@NullMarked
package org.repairplanner.bench;

import org.jspecify.annotations.NullMarked;
