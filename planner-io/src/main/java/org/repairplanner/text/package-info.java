/**
 * What every writer of plans and of systems needs, so that users' text stays text: {@link
 * org.repairplanner.text.SafeText}.
 */
@NullMarked
package org.repairplanner.text;

import org.jspecify.annotations.NullMarked;
