package org.repairplanner.bench.chart;

import java.util.List;
import java.util.stream.Stream;

/** Lines that share an x axis and a legend. */
public record Panel(String title, List<Line> lines) {
  public Stream<Line.Point> points() {
    return lines.stream().flatMap(line -> line.points().stream());
  }
}
