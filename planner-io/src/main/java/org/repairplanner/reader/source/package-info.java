/**
 * A file to be read, and what is said about it: errors with their line, and notes. Start from
 * {@link org.repairplanner.reader.source.InputFile}.
 */
@NullMarked
package org.repairplanner.reader.source;

import org.jspecify.annotations.NullMarked;
