/** Writes an analysis. Start from {@link org.repairplanner.writer.analysis.AnalysisFormat}. */
@NullMarked
package org.repairplanner.writer.analysis;

import org.jspecify.annotations.NullMarked;
