/**
 * A system as the solvers read it: its numbers in primitive arrays, and the order in which its
 * assemblies are planned. Start from {@link org.repairplanner.engine.tree.Tree}.
 */
@NullMarked
package org.repairplanner.engine.tree;

import org.jspecify.annotations.NullMarked;
