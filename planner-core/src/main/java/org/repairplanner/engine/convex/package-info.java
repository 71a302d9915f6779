/**
 * The expected cost as a convex function of how many copies take each action, and branch and bound
 * on it. It knows nothing of trees. Start from {@link org.repairplanner.engine.convex.ConvexCost},
 * then {@link org.repairplanner.engine.convex.BranchAndBound}.
 */
@NullMarked
package org.repairplanner.engine.convex;

import org.jspecify.annotations.NullMarked;
