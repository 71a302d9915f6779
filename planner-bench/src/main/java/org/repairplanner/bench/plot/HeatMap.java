package org.repairplanner.bench.plot;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.knowm.xchart.HeatMapChart;
import org.repairplanner.bench.result.Measurement;
import org.repairplanner.bench.result.Numbers;

/** One algorithm's time over a grid of branching and depth. */
final class HeatMap {
  private HeatMap() {}

  /** Nothing unless the rows fill a grid of at least two by two. */
  static Optional<HeatMapChart> draw(String title, List<Measurement> rows) {
    List<Integer> depths = levels(rows, "depth");
    List<Integer> branchings =
        levels(rows, "branching").stream().sorted(Comparator.reverseOrder()).toList();
    long filled =
        rows.stream()
            .map(row -> row.parameter("depth") + " " + row.parameter("branching"))
            .distinct()
            .count();
    if (filled < rows.size()
        || depths.size() < 2
        || branchings.size() < 2
        || rows.size() != depths.size() * branchings.size()) {
      return Optional.empty();
    }
    List<Number[]> cells = new ArrayList<>();
    for (Measurement row : rows) {
      // Times span orders of magnitude, so the colour follows their logarithm.
      cells.add(
          new Number[] {
            depths.indexOf(Integer.valueOf(row.parameter("depth"))),
            branchings.indexOf(Integer.valueOf(row.parameter("branching"))),
            Math.log(row.seconds() * 1e9)
          });
    }
    HeatMapChart chart = new HeatMapChart(760, 520);
    chart.setTitle(Style.clean(title) + ": microseconds per plan");
    chart.setXAxisTitle("depth");
    chart.setYAxisTitle("branching");
    Style.apply(chart.getStyler());
    chart
        .getStyler()
        .setRangeColors(new Color[] {new Color(0xf7fbff), new Color(0x4f9fd5)})
        .setShowValue(true);
    chart
        .getStyler()
        .setHeatMapDecimalValueFormatter(log -> Numbers.digits(Math.exp(log) / 1e3, 3));
    chart
        .getStyler()
        .setValueFont(chart.getStyler().getChartTitleFont())
        .setValueFontColor(Color.BLACK);
    chart.getStyler().setLegendVisible(false).setPlotContentSize(1);
    chart.addSeries("time", labels(depths), labels(branchings), cells);
    return Optional.of(chart);
  }

  /** XChart fails to format categories that are numbers. */
  private static List<String> labels(List<Integer> levels) {
    return levels.stream().map(String::valueOf).toList();
  }

  private static List<Integer> levels(List<Measurement> rows, String parameter) {
    return rows.stream()
        .map(row -> Integer.valueOf(row.parameter(parameter)))
        .distinct()
        .sorted()
        .toList();
  }
}
