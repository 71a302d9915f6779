package org.repairplanner.bench.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.AxesChartStyler;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.repairplanner.bench.result.Numbers;

/** The look that all charts share. */
final class Style {
  /** Okabe and Ito's palette, which stays distinct under colour blindness, without its yellow. */
  private static final int[] COLOURS = {
    0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000
  };

  private static final List<Marker> MARKERS =
      List.of(
          SeriesMarkers.CIRCLE,
          SeriesMarkers.SQUARE,
          SeriesMarkers.TRIANGLE_UP,
          SeriesMarkers.DIAMOND,
          SeriesMarkers.TRIANGLE_DOWN);
  private static final float[][] DASHES = {{1, 0}, {8, 5}, {2, 4}, {10, 4, 2, 4}};

  /** An axis is logarithmic if its values span this factor. */
  private static final double LOG_SPAN = 10;

  private Style() {}

  static XYChart lineChart(String title, String xTitle, String yTitle) {
    XYChart chart = new XYChart(1100, 620);
    chart.setTitle(clean(title));
    chart.setXAxisTitle(clean(xTitle));
    chart.setYAxisTitle(clean(yTitle));
    apply(chart.getStyler());
    chart.getStyler().setErrorBarsColorSeriesColor(true).setPlotGridLinesColor(new Color(0xe2e2e2));

    return chart;
  }

  static void apply(AxesChartStyler styler) {
    styler.setLocale(Locale.ROOT).setAxisTickLabelsFont(new Font(Font.SANS_SERIF, Font.PLAIN, 13));
    styler.setAxisTitleFont(new Font(Font.SANS_SERIF, Font.PLAIN, 14));
    styler
        .setChartBackgroundColor(Color.WHITE)
        .setLegendBorderColor(Color.WHITE)
        .setChartPadding(16);
    styler
        .setChartTitleFont(new Font(Font.SANS_SERIF, Font.BOLD, 16))
        .setLegendFont(new Font(Font.SANS_SERIF, Font.PLAIN, 13));
  }

  /** Colour tells one property of a line, and its marker and dashes another. */
  static void apply(XYSeries series, int colour, int shape) {
    int form = shape + colour / COLOURS.length;
    Color paint = new Color(COLOURS[colour % COLOURS.length]);
    series.setMarkerColor(paint).setMarker(MARKERS.get(form % MARKERS.size())).setLineColor(paint);
    series.setLineStyle(
        new BasicStroke(
            2,
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            10,
            form % DASHES.length == 0 ? null : DASHES[form % DASHES.length],
            0));
  }

  /**
   * Makes the y axis logarithmic, from one power of ten to another, if that suits the values, and
   * otherwise starts it at zero. A log axis must keep XChart's own labels: with a custom formatter
   * it gets linear ticks, which are wrong.
   */
  static boolean scaleY(XYChart chart, DoubleStream values) {
    DoubleSummaryStatistics range = values.summaryStatistics();
    if (!suitsLog(range)) {
      chart.getStyler().setYAxisMin(0.0).setyAxisTickLabelsFormattingFunction(Style::tick);
      return false;
    }
    chart
        .getStyler()
        .setYAxisLogarithmic(true)
        .setYAxisMin(Math.pow(10, Math.floor(Math.log10(range.getMin()))))
        .setYAxisMax(Math.pow(10, Math.ceil(Math.log10(range.getMax()))));
    return true;
  }

  static void scaleX(XYChart chart, DoubleStream values) {
    if (suitsLog(values.summaryStatistics())) {
      chart.getStyler().setXAxisLogarithmic(true);
    } else {
      chart.getStyler().setxAxisTickLabelsFormattingFunction(Style::tick);
    }
  }

  private static boolean suitsLog(DoubleSummaryStatistics range) {
    return range.getMin() > 0 && range.getMax() / range.getMin() >= LOG_SPAN;
  }

  /** Without the characters that XML cannot hold. */
  static String clean(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }

  private static String tick(double value) {
    boolean plain = value == 0 || (Math.abs(value) >= 0.99e-4 && Math.abs(value) < 0.99e5);
    return plain
        ? Numbers.digits(value, 6)
        : String.format(Locale.ROOT, "%.2e", value).replaceAll("\\.?0*e\\+?(-?)0*", "e$1");
  }
}
