/** The names of our own columns, which the readers and the writers share. */
@NullMarked
package org.repairplanner.column;

import org.jspecify.annotations.NullMarked;
