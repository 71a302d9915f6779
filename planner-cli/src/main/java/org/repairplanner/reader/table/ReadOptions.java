package org.repairplanner.reader.table;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The settings of a {@code SystemReader}. */
public final class ReadOptions {
  public final List<Map.Entry<Field, String>> mappings = new ArrayList<>();
  public @Nullable Path parts;
  public @Nullable String sheet;
  public @Nullable String partsSheet;
  public @Nullable Charset encoding;

  /** NaN if there is none. */
  public double periodHours = Double.NaN;

  public String rateUnit = "";
  public String mtbfUnit = "";

  /** 0 to let the file tell. */
  public char decimalMark;
}
