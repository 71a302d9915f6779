/** What the simple rules of repair cost, against which a plan is judged. */
@NullMarked
package org.repairplanner.engine.baseline;

import org.jspecify.annotations.NullMarked;
