/**
 * Shows components as they were read, complete or not: {@link
 * org.repairplanner.reader.check.TreeText} for people, and {@link
 * org.repairplanner.reader.check.CleanTables} as files to plan from or fill in.
 */
@NullMarked
package org.repairplanner.reader.check;

import org.jspecify.annotations.NullMarked;
