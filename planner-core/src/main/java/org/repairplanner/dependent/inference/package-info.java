/**
 * Exact inference in a Bayesian network, by variable elimination. It knows nothing of costs or
 * orders of repair. Start from {@link org.repairplanner.dependent.inference.NetworkFaults}.
 */
@NullMarked
package org.repairplanner.dependent.inference;

import org.jspecify.annotations.NullMarked;
