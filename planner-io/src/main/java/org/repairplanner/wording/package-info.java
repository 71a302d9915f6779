/** How the writers of plans and of analyses name numbers, components, steps and evidence. */
@NullMarked
package org.repairplanner.wording;

import org.jspecify.annotations.NullMarked;
