package org.repairplanner.bench.result;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Names for cells that are shown together: without packages, unless only those tell them apart. */
public final class CellNames {
  private final Map<String, Long> namesakes;

  public CellNames(Stream<CellId> cells) {
    namesakes =
        cells
            .map(CellId::benchmark)
            .distinct()
            .collect(Collectors.groupingBy(CellNames::withoutPackage, Collectors.counting()));
  }

  public String benchmark(CellId id) {
    String name = withoutPackage(id.benchmark());
    return namesakes.getOrDefault(name, 0L) > 1 ? id.benchmark() : name;
  }

  public String cell(CellId id) {
    return id.describe(benchmark(id));
  }

  static String withoutPackage(String benchmark) {
    return benchmark.substring(benchmark.lastIndexOf('.', benchmark.lastIndexOf('.') - 1) + 1);
  }
}
