package org.repairplanner.bench.chart;

import java.awt.Color;
import java.util.List;

/**
 * Points in the order of x, with their entry in the legend.
 *
 * @param shape picks the marker and the dashes
 */
public record Line(String label, Color colour, int shape, List<Point> points) {
  /** A log axis cannot reach zero, so a bar is cut at this part of its value. */
  private static final double SHORTEST = 0.2;

  /**
   * A value and the ends of its interval.
   *
   * @param ringed whether a ring draws the eye to it
   */
  public record Point(double x, double y, double low, double high, boolean ringed) {
    public boolean isCut() {
      return low < SHORTEST * y;
    }

    double drawnLow() {
      return Math.max(low, SHORTEST * y);
    }
  }
}
