package org.repairplanner.bench.chart;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import de.erichseifert.vectorgraphics2d.svg.SVGProcessor;
import de.erichseifert.vectorgraphics2d.util.PageSize;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jfree.chart.ChartUtils;
import org.jspecify.annotations.Nullable;
import org.repairplanner.bench.host.Outputs;

/**
 * Panels in a grid under one title, all on the same y axis. It grows downwards to hold them.
 *
 * @param name that of its files
 * @param x null for bars: a line is then one point, and a panel takes the whole width
 * @param notes lines under the panels
 */
public record Figure(
    String name, String title, @Nullable Scale x, Scale y, List<Panel> panels, List<String> notes) {
  private static final int WIDTH = 1100;
  private static final int HEAD = 44;
  private static final int PADDING = 12;

  /** A legend with longer labels than this needs half of the width. */
  private static final int SHORT_LABEL = 36;

  /** And with longer ones than this, all of it. */
  private static final int LONG_LABEL = 66;

  public Figure {
    name = fileName(name);
  }

  /** Without the characters that a file system or a shell would take for more than text. */
  public static String fileName(String name) {
    return name.replaceAll("[^\\p{L}\\p{N}_.]+", "-");
  }

  /** Adds the PNG and the SVG. */
  public void addTo(Outputs outputs, Path folder) {
    outputs.add(folder.resolve(name + ".png"), png());
    outputs.add(folder.resolve(name + ".svg"), svg());
  }

  public byte[] png() {
    BufferedImage image = new BufferedImage(WIDTH, height(), BufferedImage.TYPE_INT_RGB);
    draw(image.createGraphics());
    try {
      return ChartUtils.encodeAsPNG(image);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private byte[] svg() {
    VectorGraphics2D graphics = new VectorGraphics2D();
    draw(graphics);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      new SVGProcessor()
          .getDocument(graphics.getCommands(), new PageSize(WIDTH, height()))
          .writeTo(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // The reader's machine may not have this one's font.
    return bytes
        .toString(UTF_8)
        .replaceAll("(<text [^>]*font-family:&quot;[^&>]*&quot;)", "$1,sans-serif")
        .getBytes(UTF_8);
  }

  private int columns() {
    int longest =
        panels.stream()
            .flatMap(panel -> panel.lines().stream())
            .mapToInt(line -> line.label().length())
            .max()
            .orElse(0);
    int fitting =
        x == null || longest > LONG_LABEL ? 1 : longest > SHORT_LABEL || panels.size() == 4 ? 2 : 3;
    return Math.min(panels.size(), fitting);
  }

  private int panelHeight() {
    if (x == null) {
      return panels.stream().mapToInt(BarChart::height).max().orElseThrow();
    }
    int lines = panels.stream().mapToInt(panel -> panel.lines().size()).max().orElseThrow();
    return PanelChart.PLOT_HEIGHT + lines * PanelChart.ROW_HEIGHT + PADDING;
  }

  private int notesTop() {
    return HEAD + (panels.size() + columns() - 1) / columns() * panelHeight();
  }

  private int height() {
    return notesTop() + notes.size() * PanelChart.ROW_HEIGHT + PADDING;
  }

  private void draw(Graphics2D graphics) {
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, WIDTH, height());
    graphics.setColor(Color.BLACK);
    graphics.setFont(Fonts.TITLE);
    graphics.drawString(Fonts.fit(title, Fonts.TITLE, WIDTH - 2 * PADDING), PADDING, 26);
    double width = (WIDTH - (double) PADDING) / columns();
    for (int i = 0; i < panels.size(); i++) {
      int row = i / columns();
      Rectangle2D area =
          new Rectangle2D.Double(
              i % columns() * width, HEAD + (double) row * panelHeight(), width, panelHeight());
      if (x == null) {
        BarChart.draw(graphics, panels.get(i), y, area);
      } else {
        Scale across =
            new Scale(Fonts.fit(x.title(), Fonts.AXIS, width - 100), x.logarithmic(), x.label());
        PanelChart.draw(graphics, panels.get(i), across, y, yAxis(), area);
      }
    }
    graphics.setColor(Color.DARK_GRAY);
    graphics.setFont(Fonts.SMALL);
    for (int i = 0; i < notes.size(); i++) {
      graphics.drawString(
          Fonts.fit(notes.get(i), Fonts.SMALL, WIDTH - 2 * PADDING),
          PADDING,
          notesTop() + i * PanelChart.ROW_HEIGHT + 14);
    }
    graphics.dispose();
  }

  private ScaleAxis yAxis() {
    return new ScaleAxis(
        y,
        panels.stream()
            .flatMap(Panel::points)
            .flatMapToDouble(point -> DoubleStream.of(point.drawnLow(), point.high())),
        false);
  }
}
