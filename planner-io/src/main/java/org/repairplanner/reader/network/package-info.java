/**
 * Reads Bayesian networks, with one class for each grammar, and the table of components that goes
 * with one. Start from {@link org.repairplanner.reader.network.NetworkParser}.
 */
@NullMarked
package org.repairplanner.reader.network;

import org.jspecify.annotations.NullMarked;
