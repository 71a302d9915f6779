package org.repairplanner.bench.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.knowm.xchart.BitmapEncoder;
import org.knowm.xchart.VectorGraphicsEncoder;
import org.knowm.xchart.internal.chartpart.Chart;
import org.repairplanner.bench.host.Outputs;

/** A chart, with the name of its files. */
public final class Figure {
  final String name;
  private final Chart<?, ?> chart;

  Figure(String name, Chart<?, ?> chart) {
    this.name = name.replaceAll("[^\\p{L}\\p{N}_.]+", "-");
    this.chart = chart;
  }

  String title() {
    return chart.getTitle();
  }

  /** Adds the PNG and the SVG. */
  public void addTo(Outputs outputs, Path folder) {
    outputs.add(folder.resolve(name + ".png"), png());
    outputs.add(folder.resolve(name + ".svg"), svg());
  }

  byte[] png() {
    try {
      return BitmapEncoder.getBitmapBytes(chart, BitmapEncoder.BitmapFormat.PNG);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Text is drawn as outlines. Cutting their coordinates to two decimals halves the file. */
  private byte[] svg() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      VectorGraphicsEncoder.saveVectorGraphic(
          chart, bytes, VectorGraphicsEncoder.VectorGraphicsFormat.SVG);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes
        .toString(UTF_8)
        .lines()
        .map(line -> line.contains("<path ") ? line.replaceAll("(\\.\\d\\d)\\d+", "$1") : line)
        .collect(Collectors.joining("\n", "", "\n"))
        .getBytes(UTF_8);
  }
}
