/** What a user can say of a component: one of its numbers, or a piece of evidence. */
@NullMarked
package org.repairplanner.fact;

import org.jspecify.annotations.NullMarked;
