/**
 * The short way from a file in our own format, with nothing unusual in it, to a system. Start from
 * {@link org.repairplanner.reader.plain.PlainReader}.
 */
@NullMarked
package org.repairplanner.reader.plain;

import org.jspecify.annotations.NullMarked;
