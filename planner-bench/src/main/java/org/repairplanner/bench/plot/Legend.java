package org.repairplanner.bench.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.repairplanner.bench.result.CellNames;
import org.repairplanner.bench.result.Measurement;

/** Names a row's line, by what varies besides the axes and panels. */
final class Legend {
  private final List<Function<Measurement, String>> parts = new ArrayList<>();

  /** The parameters in {@code shownElsewhere} are left out. */
  Legend(List<Measurement> rows, XAxis axis, List<String> shownElsewhere) {
    boolean ours = rows.get(0).isOurs();
    List<String> varying =
        rows.stream()
            .flatMap(row -> row.id().parameters().keySet().stream())
            .distinct()
            .filter(name -> !shownElsewhere.contains(name) && !(ours && name.equals("algorithm")))
            .filter(name -> !name.equals(Overlay.RUN))
            .filter(name -> varies(rows, row -> row.parameter(name)))
            .toList();
    if (ours) {
      parts.add(row -> row.parameter("algorithm"));
    } else if (varying.isEmpty() || varies(rows, row -> row.id().benchmark())) {
      CellNames names = new CellNames(rows.stream().map(Measurement::id));
      parts.add(shortened(rows, row -> names.benchmark(row.id())));
    }
    for (String name : varying) {
      Function<Measurement, String> value = shortened(rows, row -> row.parameter(name));
      parts.add(
          row -> row.parameter(name).isEmpty() ? "no " + name : name + "=" + value.apply(row));
    }
    if (!axis.isJmhThreads(rows.get(0)) && varies(rows, row -> "" + row.id().threads())) {
      parts.add(row -> row.id().threads() + (row.id().threads() == 1 ? " thread" : " threads"));
    }
    boolean cpus = varies(rows, row -> row.fact("cpu"));
    if (!rows.get(0).parameter(Overlay.RUN).isEmpty()) {
      Function<Measurement, String> run = shortened(rows, row -> row.parameter(Overlay.RUN));
      parts.add(row -> run.apply(row) + (cpus ? " on " + row.fact("cpu") : ""));
    } else if (cpus) {
      parts.add(row -> row.fact("cpu"));
    }
  }

  /** Rows of different lines get different lists. In an {@link Overlay} the run comes last. */
  List<String> of(Measurement row) {
    return parts.stream().map(part -> part.apply(row)).toList();
  }

  static boolean varies(List<Measurement> rows, Function<Measurement, String> property) {
    return rows.stream().map(property).distinct().count() > 1;
  }

  private static Function<Measurement, String> shortened(
      List<Measurement> rows, Function<Measurement, String> property) {
    Map<String, String> names = ShortNames.of(rows.stream().map(property).distinct().toList());
    return row -> names.getOrDefault(property.apply(row), "");
  }
}
