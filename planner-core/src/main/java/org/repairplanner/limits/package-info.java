/** The limits that the core, the generator, the readers and the command must agree on. */
@NullMarked
package org.repairplanner.limits;

import org.jspecify.annotations.NullMarked;
