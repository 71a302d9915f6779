/**
 * How people write numbers, units and words. It takes text apart, and knows nothing of files or
 * columns. Start from {@link org.repairplanner.reader.notation.NumberText}.
 */
@NullMarked
package org.repairplanner.reader.notation;

import org.jspecify.annotations.NullMarked;
