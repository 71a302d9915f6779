/**
 * Sorts positions by keys, without a branch on the data. {@link
 * org.repairplanner.engine.order.KeySorter} is for the children of one assembly, and {@link
 * org.repairplanner.engine.order.StableOrder} for all the parts of a system.
 */
@NullMarked
package org.repairplanner.engine.order;

import org.jspecify.annotations.NullMarked;
