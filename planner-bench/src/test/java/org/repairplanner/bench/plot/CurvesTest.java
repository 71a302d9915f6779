package org.repairplanner.bench.plot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.knowm.xchart.XYChart;
import org.repairplanner.bench.result.Measurement;
import org.repairplanner.bench.result.ResultFile;

class CurvesTest {
  @Test
  void growthTellsAPowerFromAnExponential() {
    double[] n = {2, 4, 8, 12, 20};
    assertThat(Growth.describe(n, Arrays.stream(n).map(x -> 7 * Math.pow(x, 1.5)).toArray()))
        .isEqualTo("n^1.50");
    assertThat(Growth.describe(n, Arrays.stream(n).map(x -> 7 * Math.pow(2, x)).toArray()))
        .isEqualTo("2.00^n");
    assertThat(Growth.describe(new double[] {1}, new double[] {1})).isEmpty();
  }

  @Test
  void aHeatMapShowsMicrosecondsOnLabelledAxes() {
    System.setProperty("java.awt.headless", "true");
    String csv =
        "algorithm,profile,branching,depth,threads,mean_ms\nauto,ties,2,2,1,0.001\nauto,ties,2,3,1,0.002\nauto,ties,3,2,1,0.003\nauto,ties,3,3,1,0.04271\n";
    var chart =
        HeatMap.draw("grid", ResultFile.parse("f", csv.getBytes(UTF_8)).rows()).orElseThrow();
    assertThat(chart.getHeatMapSeries().getHeatData())
        .extracting((Number[] cell) -> cell[2].doubleValue())
        .containsExactly(1.0, 2.0, 3.0, 42.7);
    assertThat(chart.getStyler().isXAxisTicksVisible() && chart.getStyler().isChartTitleVisible())
        .isTrue();
  }

  /** XChart labels a log axis with linear values if it has a custom formatter. */
  @Test
  void aWideRangeGetsLogAxesWithTheirOwnLabelsAndErrorBars() {
    System.setProperty("java.awt.headless", "true");
    String csv =
        "Benchmark,Mode,Threads,Samples,Score,Score Error (99.9%),Unit,Param: n\nB.run,avgt,1,3,2,0.5,s/op,10\nB.run,avgt,1,3,200,50,s/op,1000\n";
    XYChart chart =
        new Curves(ResultFile.parse("f", csv.getBytes(UTF_8)).rows(), "n")
            .draw("", "", Measurement::score, true);
    assertThat(chart.getSeriesMap().get("B.run  ~ n^1.00").getExtraValues())
        .containsExactly(0.5, 50);
    assertThat(chart.getStyler().isXAxisLogarithmic() && chart.getStyler().isYAxisLogarithmic())
        .isTrue();
    assertThat(chart.getStyler().getxAxisTickLabelsFormattingFunction()).isNull();
    assertThat(chart.getStyler().getyAxisTickLabelsFormattingFunction()).isNull();
  }
}
