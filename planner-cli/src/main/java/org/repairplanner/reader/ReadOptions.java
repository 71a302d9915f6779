package org.repairplanner.reader;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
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

  /** A row of units lengthens the title that a mapping named. */
  private static boolean hasUnitAdded(
      Map.Entry<Field, String> mapping, List<HeadedTable> tables, String title) {
    return Columns.sameTitle(mapping.getValue(), title.replaceFirst(" \\([^(]*$", ""))
        && tables.stream().anyMatch(table -> table.columns.isMapped(mapping.getKey()));
  }

  /** Every mapping must name a column of one of the tables. */
  void checkMappingsUsed(List<HeadedTable> tables) {
    for (Map.Entry<Field, String> mapping : mappings) {
      if (tables.stream()
          .flatMap(table -> Arrays.stream(table.columns.header.cells))
          .noneMatch(
              title ->
                  Columns.sameTitle(mapping.getValue(), title)
                      || hasUnitAdded(mapping, tables, title))) {
        Row header = tables.get(0).columns.header;
        throw header.error(
            "--column "
                + mapping.getKey()
                + "="
                + mapping.getValue()
                + " names no column; the columns are "
                + String.join(", ", header.cells));
      }
    }
  }
}
