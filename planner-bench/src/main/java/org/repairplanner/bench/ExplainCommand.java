package org.repairplanner.bench;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.repairplanner.bench.FormatOption.Format;
import org.repairplanner.bench.ab.ExplainRun;
import org.repairplanner.bench.ab.Explanation;
import org.repairplanner.bench.host.Outputs;
import org.repairplanner.bench.host.Repository;
import org.repairplanner.bench.workload.Cell;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "explain",
    description =
        "Profiles one cell in two revisions, and lists the methods whose time changed most.")
final class ExplainCommand extends Subcommand {

  @Parameters(index = "0", paramLabel = "OLD")
  String base;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "NEW",
      description = "Default: the working tree.")
  @Nullable String head;

  @Option(
      names = "--cell",
      required = true,
      paramLabel = "CELL",
      description = "As for ab, such as auto/uniform/5/5.")
  String cell = "";

  @Option(
      names = "--forks",
      paramLabel = "N",
      description = "Forks for each side. Default: ${DEFAULT-VALUE}.")
  int forks = ExplainRun.DEFAULT_PAIRS;

  @Mixin FormatOption output;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the flame graphs. Default: planner-bench/target/explain.")
  Path folder = Repository.current().outputFolder("explain");

  @Mixin JvmOptions jvm;

  @Override
  public Integer call() throws IOException {
    Outputs.checkFolder(folder);
    Explanation found = ExplainRun.run(base, head, Cell.parse(cell), jvm.chosen(), forks, err());
    Outputs graphs = new Outputs();
    String stem = found.cell().replace('/', '-');
    graphs.add(folder.resolve(stem + "-old.html"), found.before().flameGraph(cell + ", old"));
    graphs.add(folder.resolve(stem + "-new.html"), found.after().flameGraph(cell + ", new"));
    Set<Path> written = graphs.publish();
    out()
        .println(
            switch (output.format) {
              case TEXT -> found.table().text();
              case MARKDOWN -> found.table().markdown();
              case JSON ->
                  new ObjectMapper()
                      .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
                      .writeValueAsString(Map.of("methods", found.methods()));
            });
    written.forEach(
        file -> (output.format == Format.TEXT ? out() : err()).println("Flame graph: " + file));
    found.warnings().forEach(this::warn);
    return 0;
  }
}
