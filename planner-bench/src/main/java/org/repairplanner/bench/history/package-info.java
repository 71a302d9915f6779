/**
 * Turns the results that a git repository holds into series, and lists their changes. Start from
 * {@link org.repairplanner.bench.history.History}.
 */
@NullMarked
package org.repairplanner.bench.history;

import org.jspecify.annotations.NullMarked;
