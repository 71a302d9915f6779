package org.repairplanner.bench.suite;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.repairplanner.bench.host.BenchException;
import org.repairplanner.bench.result.CellId;
import org.repairplanner.bench.workload.Cell;

/**
 * The cells that {@code -p} asks for. Every combination of its values is measured or refused: by
 * the suites' cells that have it, or else by their nearest cells with those values put in.
 */
final class CellChoice {
  private static final int MAX_COMBINATIONS = 10_000;

  private CellChoice() {}

  /** Suites without a chosen cell are left out. */
  static Map<Suite, List<Cell>> of(
      Map<Suite, List<Cell>> suites, Map<String, List<String>> wanted, Consumer<String> warn) {
    List<Cell> known = suites.values().stream().flatMap(List::stream).toList();
    List<Map<String, String>> combinations = combinations(wanted);
    Map<Suite, Set<Cell>> chosen = new LinkedHashMap<>();
    suites.forEach(
        (suite, cells) -> {
          chosen.put(suite, new LinkedHashSet<>(cells));
          chosen
              .get(suite)
              .removeIf(cell -> combinations.stream().noneMatch(values -> has(cell, values)));
        });
    for (Map<String, String> values : combinations) {
      if (known.stream().noneMatch(cell -> has(cell, values))) {
        Map<CellId, String> refused = new LinkedHashMap<>();
        boolean added = false;
        for (Map.Entry<Suite, Set<Cell>> suite : chosen.entrySet()) {
          for (Cell cell : nearest(suites.getOrDefault(suite.getKey(), List.of()), values)) {
            Optional<String> objection = cell.objection(values);
            if (objection.isEmpty()) {
              suite.getValue().add(cell.with(values));
              added = true;
            } else {
              refused.put(CellId.of(cell.with(values)), objection.get());
            }
          }
        }
        if (!added) {
          throw new BenchException(
              "jmh.args: -p "
                  + values
                  + " cannot be measured: "
                  + String.join("; ", new LinkedHashSet<>(refused.values())));
        }
        refused.forEach((cell, reason) -> warn.accept(cell + " is left out: " + reason));
      }
    }
    Map<Suite, List<Cell>> result = new LinkedHashMap<>();
    chosen.forEach((suite, cells) -> result.put(suite, List.copyOf(cells)));
    result.values().removeIf(List::isEmpty);
    return result;
  }

  private static boolean has(Cell cell, Map<String, String> values) {
    return cell.with(values).equals(cell) && cell.objection(values).isEmpty();
  }

  /** The cells that already have most of the values. */
  private static List<Cell> nearest(List<Cell> cells, Map<String, String> values) {
    long most = cells.stream().mapToLong(cell -> shared(cell, values)).max().orElse(0);
    return cells.stream().filter(cell -> shared(cell, values) == most).toList();
  }

  private static long shared(Cell cell, Map<String, String> values) {
    return values.entrySet().stream().filter(cell.parameters().entrySet()::contains).count();
  }

  private static List<Map<String, String>> combinations(Map<String, List<String>> wanted) {
    List<Map<String, String>> combinations = List.of(Map.of());
    for (Map.Entry<String, List<String>> parameter : wanted.entrySet()) {
      if ((long) combinations.size() * parameter.getValue().size() > MAX_COMBINATIONS) {
        throw new BenchException("jmh.args: -p names over 10,000 combinations of values");
      }
      List<Map<String, String>> longer = new ArrayList<>();
      for (Map<String, String> combination : combinations) {
        for (String value : parameter.getValue()) {
          Map<String, String> next = new LinkedHashMap<>(combination);
          next.put(parameter.getKey(), value);
          longer.add(next);
        }
      }
      combinations = longer;
    }
    return combinations;
  }
}
