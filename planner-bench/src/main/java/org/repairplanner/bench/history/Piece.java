package org.repairplanner.bench.history;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A stretch of a series that one level or one straight line explains.
 *
 * @param first the index of its first value
 * @param last that of its last
 * @param start the fitted value at the first
 * @param end the fitted value at the last
 */
record Piece(int first, int last, double start, double end) {
  /** Any two values lie on a line, and three nearly do if they hold a step. */
  private static final int SHORTEST_SLOPE = 4;

  /** Keeps the search linear in a long series. A longer stretch becomes several pieces. */
  private static final int LONGEST = 1000;

  boolean isLevel() {
    return start == end;
  }

  /**
   * Cuts the values from one index up to another into the pieces with the least sum of squared
   * residuals, each in units of its value's variance, plus a penalty for every piece and for every
   * slope. It is found exactly: the best cut of the first n values is the best of a shorter start,
   * and one more piece.
   *
   * <p>A penalty of 16 admits a step only if it is four standard errors high. It grows with the
   * length, since a long series offers noise more places to look like a step.
   */
  static List<Piece> fit(double[] values, double[] variances, int from, int to) {
    double penalty = 12 + 2 * Math.log(values.length);
    double[] cost = new double[to + 1];
    Piece[] lastPiece = new Piece[to + 1];
    for (int end = from + 1; end <= to; end++) {
      cost[end] = Double.POSITIVE_INFINITY;
      Sums sums = new Sums();
      for (int first = end - 1; first >= Math.max(from, end - LONGEST); first--) {
        int x = first - (end - 1);
        sums.add(x, values[first], 1 / variances[first]);
        double gain = end - first < SHORTEST_SLOPE ? 0 : sums.xy * sums.xy / sums.xx - penalty;
        double total = cost[first] + penalty + sums.yy - Math.max(0, gain);
        if (total < cost[end]) {
          double slope = gain > 0 ? sums.xy / sums.xx : 0;
          cost[end] = total;
          lastPiece[end] = new Piece(first, end - 1, sums.at(x, slope), sums.at(0, slope));
        }
      }
    }
    List<Piece> pieces = new ArrayList<>();
    for (int end = to; end > from; end = lastPiece[end].first) {
      pieces.add(lastPiece[end]);
    }
    Collections.reverse(pieces);
    return pieces;
  }

  /** Weighted means, and sums of squares and products about them, kept as Welford does. */
  private static final class Sums {
    double weight;
    double meanX;
    double meanY;
    double xx;
    double xy;
    double yy;

    void add(double x, double y, double ownWeight) {
      double dx = x - meanX;
      double dy = y - meanY;
      weight += ownWeight;
      meanX += dx * ownWeight / weight;
      meanY += dy * ownWeight / weight;
      xx += ownWeight * dx * (x - meanX);
      xy += ownWeight * dx * (y - meanY);
      yy += ownWeight * dy * (y - meanY);
    }

    double at(double x, double slope) {
      return meanY + slope * (x - meanX);
    }
  }
}
