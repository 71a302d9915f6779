/**
 * Plans an assembly by trying every subset of its children to inspect: the paper's method, and the
 * same in Gray-code order. Start from {@link org.repairplanner.engine.subsets.PaperSolver}.
 */
@NullMarked
package org.repairplanner.engine.subsets;

import org.jspecify.annotations.NullMarked;
