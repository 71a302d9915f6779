package org.repairplanner.bench.plot;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.repairplanner.bench.result.Groups;
import org.repairplanner.bench.result.Measurement;

/** A bar for each row, where the rows make no curves. Ours get a panel for each kind of system. */
final class BarPanels {
  private static final int PER_PANEL = 40;

  private BarPanels() {}

  static List<Panel> panels(List<Measurement> rows, ToDoubleFunction<Measurement> length) {
    boolean ours = rows.get(0).isOurs();
    Legend legend =
        new Legend(rows, XAxis.NONE, ours ? List.of("profile", "branching", "depth") : List.of());
    List<Panel> panels = new ArrayList<>();
    Groups.of(rows, row -> ours ? system(row) : "")
        .forEach(
            (title, own) -> {
              List<Line> bars = own.stream().map(row -> bar(row, legend, length)).toList();
              for (int from = 0; from < bars.size(); from += PER_PANEL) {
                panels.add(
                    new Panel(title, bars.subList(from, Math.min(bars.size(), from + PER_PANEL))));
              }
            });
    return panels;
  }

  private static Line bar(Measurement row, Legend legend, ToDoubleFunction<Measurement> length) {
    Color colour = Line.colourOf(row.parameter("algorithm"), 0);
    Line.Point point = Curves.point(0, length.applyAsDouble(row), row);
    return new Line(String.join(", ", legend.of(row)), colour, 0, List.of(point));
  }

  private static String system(Measurement row) {
    return "%s, branching %s, depth %s"
        .formatted(row.parameter("profile"), row.parameter("branching"), row.parameter("depth"));
  }
}
