/**
 * Plans an assembly of any width. Screening decides most children, and what is left is searched.
 * Start from {@link org.repairplanner.engine.search.AutoSolver}, then {@code Screening}.
 */
@NullMarked
package org.repairplanner.engine.search;

import org.jspecify.annotations.NullMarked;
