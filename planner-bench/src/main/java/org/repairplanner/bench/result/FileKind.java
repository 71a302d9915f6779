package org.repairplanner.bench.result;

/** What a file holds, told by its start. Folders of results have several kinds side by side. */
public enum FileKind {
  /** For {@link ResultFile}. */
  RESULTS,
  /** For {@link TrackingFile}. */
  TRACKING,
  /** The fits that {@code bench plot} writes. */
  GROWTH,
  UNKNOWN;

  public static FileKind of(String name, byte[] bytes) {
    String text = InputBytes.decode(name, bytes);
    if (text.contains("\"primaryMetric\"")
        || CsvRows.findHeader(text, "mean_ms").isPresent()
        || CsvRows.findHeader(text, "benchmark", "mode", "score").isPresent()) {
      return RESULTS;
    } else if (TrackingFile.header(text).isPresent()) {
      return TRACKING;
    }
    return CsvRows.findHeader(text, "line", "exponent").isPresent() ? GROWTH : UNKNOWN;
  }
}
