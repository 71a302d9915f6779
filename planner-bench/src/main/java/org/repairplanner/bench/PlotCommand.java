package org.repairplanner.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.repairplanner.bench.host.Outputs;
import org.repairplanner.bench.plot.Figures;
import org.repairplanner.bench.result.ResultFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "plot",
    description =
        "Draws scaling curves from our CSV, or from JMH JSON or CSV with a numeric parameter.")
final class PlotCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(arity = "1..*", paramLabel = "FILE")
  List<Path> files;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the PNG and SVG files.")
  Path folder = Path.of("");

  @Option(
      names = "--x",
      paramLabel = "NAME",
      description = "The parameter for the x axis, or threads. Default: chosen from what varies.")
  @Nullable String axis;

  @Override
  public Integer call() throws IOException {
    Outputs outputs = new Outputs();
    for (Path file : files) {
      Figures.of(
              ResultFile.read(file),
              axis,
              warning -> spec.commandLine().getErr().println("bench: warning: " + warning))
          .forEach(figure -> figure.addTo(outputs, folder));
    }
    outputs.publish().forEach(spec.commandLine().getOut()::println);
    return 0;
  }
}
