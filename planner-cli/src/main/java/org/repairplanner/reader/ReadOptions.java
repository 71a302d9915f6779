package org.repairplanner.reader;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The settings of a {@link SystemReader}. */
final class ReadOptions {
  final List<Map.Entry<Field, String>> mappings = new ArrayList<>();
  @Nullable Path parts;
  @Nullable String sheet;
  @Nullable String partsSheet;
  @Nullable Charset encoding;

  /** NaN if there is none. */
  double periodHours = Double.NaN;

  String rateUnit = "";
  String mtbfUnit = "";

  /** 0 to let the file tell. */
  char decimalMark;
}
