package org.repairplanner.cli;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.repairplanner.planner.Plan;
import org.repairplanner.reader.SystemFile;
import org.repairplanner.simulation.CostSample;
import org.repairplanner.simulation.Simulation;
import org.repairplanner.writer.PlanReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "simulate",
    description =
        "Draws faults, follows the plan, and compares what it spends with the computed cost.")
final class SimulateCommand extends PlanningCommand {
  enum Format {
    TEXT,
    JSON
  }

  @Option(
      names = "--trials",
      order = GroupedHelp.COMMAND,
      paramLabel = "N",
      description = "Default: 100000, or fewer if each has very many faults.")
  @Nullable Integer trials;

  @Option(
      names = "--seed",
      order = GroupedHelp.COMMAND,
      paramLabel = "S",
      description = "Default: 1.")
  long seed = 1;

  @Option(
      names = "--format",
      order = GroupedHelp.RESULT,
      paramLabel = "FORMAT",
      description = "text (default) or json.")
  Format format = Format.TEXT;

  @Override
  public Integer call() throws IOException {
    if (trials != null && (trials < 2 || trials > Simulation.MAX_TRIALS)) {
      throw new IllegalArgumentException(
          String.format(Locale.ROOT, "--trials must be from 2 to %,d", Simulation.MAX_TRIALS));
    }
    output.check(input.files());
    Planned planned = readAndPlan();
    Plan plan = planned.plan();
    CostSample costs = simulate(plan, planned.file());
    String assumed =
        format == Format.TEXT
            ? Stream.concat(
                    PlanReport.of(plan).assumptions().stream(),
                    Stream.of(PlanReport.of(plan).premise()))
                .map(line -> line + "\n")
                .collect(Collectors.joining())
            : "";
    output.write(
        program(), out -> out.write(assumed + report(plan.expectedCostGivenFault(), costs)));
    return 0;
  }

  private CostSample simulate(Plan plan, SystemFile file) {
    try {
      Simulation simulation = new Simulation(plan, seed);
      return simulation.run(trials == null ? simulation.usualTrials() : trials);
    } catch (IllegalArgumentException refusal) {
      throw file.errorAt(plan.system().root().index(), String.valueOf(refusal.getMessage()));
    }
  }

  private String report(double computed, CostSample costs) {
    double mean = costs.mean();
    double error = costs.errorOfMean();
    double[] figures = {
      computed, mean, mean - error, mean + error, costs.percentile(50), costs.percentile(95)
    };
    Object[] values =
        Stream.concat(
                Stream.of(costs.size(), seed),
                Arrays.stream(figures)
                    .mapToObj(
                        figure ->
                            format == Format.JSON
                                ? NumberOutput.toString(figure, true)
                                : rounded(figure)))
            .toArray();
    return format == Format.JSON
        ? String.format(
            Locale.ROOT,
            "{\"format\":1,\"trials\":%d,\"seed\":%d,\"expected_cost_given_fault\":%s,\"mean\":%s,\"mean_low\":%s,\"mean_high\":%s,\"median\":%s,\"percentile_95\":%s}\n",
            values)
        : String.format(
            Locale.ROOT,
            """
            Simulated %,d repairs of a broken system (seed %d).

            Computed expected cost: %s
            Simulated mean cost:    %s (95%% interval %s to %s)
            Median:                 %s
            95th percentile:        %s
            """,
            values);
  }

  private static String rounded(double cost) {
    return String.format(Locale.ROOT, cost == 0 || Math.abs(cost) >= 1 ? "%,.2f" : "%.3g", cost);
  }
}
