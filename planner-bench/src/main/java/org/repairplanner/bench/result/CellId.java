package org.repairplanner.bench.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.repairplanner.bench.workload.Cell;

/**
 * What was measured. Two rows can be compared only if all of this is equal.
 *
 * @param mode JMH's short name, such as {@code avgt} or {@code thrpt}
 * @param threads JMH's threads; the planner's own are a parameter
 */
public record CellId(String benchmark, Map<String, String> parameters, String mode, int threads) {
  public CellId {
    parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
  }

  public static CellId of(Cell cell) {
    return new CellId(cell.task().workload().toString(), cell.parameters(), "avgt", 1);
  }

  @Override
  public String toString() {
    return describe(CellNames.withoutPackage(benchmark));
  }

  String describe(String benchmarkName) {
    StringJoiner text = new StringJoiner(" ").add(benchmarkName);
    parameters.forEach((name, value) -> text.add(name + "=" + value));
    return text
        + (mode.equals("avgt") ? "" : " [" + mode + "]")
        + (threads == 1 ? "" : " [" + threads + " threads]");
  }
}
