/**
 * Turns a table into a system: finds its hierarchy, joins the table of parts, and lists what lacks
 * data. Start from {@link org.repairplanner.reader.bom.BomReader}.
 */
@NullMarked
package org.repairplanner.reader.bom;

import org.jspecify.annotations.NullMarked;
