package org.repairplanner.bench.plot;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.knowm.xchart.HeatMapChart;
import org.knowm.xchart.HeatMapChartBuilder;
import org.repairplanner.bench.result.Measurement;
import org.repairplanner.bench.result.Numbers;

/** One algorithm's time over a grid of branching and depth. */
final class HeatMap {
  private static final int SHADES = 256;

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

      cells.add(
          new Number[] {
            depths.indexOf(Integer.valueOf(row.parameter("depth"))),
            branchings.indexOf(Integer.valueOf(row.parameter("branching"))),
            Numbers.parse(Numbers.digits(row.seconds() * 1e6, 3))
          });
    }
    HeatMapChart chart = new HeatMapChartBuilder().width(760).height(520).build();
    chart.setTitle(Style.clean(title) + ": microseconds per plan");
    chart.setXAxisTitle("depth");
    chart.setYAxisTitle("branching");
    Style.apply(chart.getStyler());
    DoubleSummaryStatistics range =
        cells.stream().mapToDouble(cell -> cell[2].doubleValue()).summaryStatistics();
    chart.getStyler().setRangeColors(shades(range.getMax() / range.getMin())).setShowValue(true);
    chart.getStyler().setHeatMapValueDecimalPattern("0.######");
    chart
        .getStyler()
        .setValueFont(chart.getStyler().getChartTitleFont())
        .setValueFontColor(Color.BLACK);
    chart.getStyler().setLegendVisible(false).setPlotContentSize(0.98);
    chart.addSeries("time", labels(depths), labels(branchings), cells);
    return Optional.of(chart);
  }

  /** XChart spreads colours evenly over the values. These make the shade follow their logarithm. */
  private static Color[] shades(double span) {
    Color[] shades = new Color[SHADES];
    for (int i = 0; i < SHADES; i++) {
      double depth = span > 1 ? Math.log1p((span - 1) * i / (SHADES - 1)) / Math.log(span) : 0;
      shades[i] =
          new Color((int) (247 - 168 * depth), (int) (251 - 92 * depth), (int) (255 - 42 * depth));
    }
    return shades;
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
