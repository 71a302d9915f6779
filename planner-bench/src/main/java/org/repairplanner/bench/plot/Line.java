package org.repairplanner.bench.plot;

import java.awt.Color;
import java.util.List;
import org.repairplanner.bench.workload.Task;

/**
 * Points in the order of x, with their entry in the legend.
 *
 * @param shape picks the marker and the dashes
 */
public record Line(String label, Color colour, int shape, List<Point> points) {
  /** A log axis cannot reach zero, so a bar is cut at this part of its value. */
  private static final double SHORTEST = 0.2;

  /** Okabe and Ito's palette, which stays distinct under colour blindness, without its yellow. */
  static final List<Integer> PALETTE =
      List.of(0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000);

  /** That of one of our algorithms, or else the palette's with this number. */
  static Color colourOf(String algorithm, int number) {
    return new Color(
        Task.named(algorithm).map(Task::colour).orElse(PALETTE.get(number % PALETTE.size())));
  }

  /** What draws the eye to a point, with the note that explains it. */
  public enum Mark {
    NONE(""),
    CHANGE("A ring marks the end of a step or a drift."),
    DISTURBED("A cross marks a time that was disturbed, or never settled. It may be too long.");

    final String note;

    Mark(String note) {
      this.note = note;
    }
  }

  /** A value and the ends of its interval. */
  public record Point(double x, double y, double low, double high, Mark mark) {
    public boolean isCut() {
      return low < SHORTEST * y;
    }

    double drawnLow() {
      return Math.max(low, SHORTEST * y);
    }
  }
}
