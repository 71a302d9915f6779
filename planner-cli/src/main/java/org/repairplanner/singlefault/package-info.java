/**
 * Turns a system file into a flat system with exactly one fault: {@link
 * org.repairplanner.singlefault.SingleFaults}.
 */
@NullMarked
package org.repairplanner.singlefault;

import org.jspecify.annotations.NullMarked;
