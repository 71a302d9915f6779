/**
 * Finds the cheapest cut below an assembly, for plans that reach inside subassemblies: branch and
 * bound on a convex relaxation over mixtures of cuts. Start from {@code CutProblem}, then {@code
 * CutSearch}.
 */
@NullMarked
package org.repairplanner.engine.cuts;

import org.jspecify.annotations.NullMarked;
