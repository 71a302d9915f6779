/**
 * What both commands need of files: {@link org.repairplanner.files.TextDecoding} on the way in, and
 * {@link org.repairplanner.files.StagedFiles} on the way out. It knows nothing of what they hold.
 */
@NullMarked
package org.repairplanner.files;

import org.jspecify.annotations.NullMarked;
