package org.repairplanner.cli;

import java.io.IOException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.repairplanner.analysis.Analysis;
import org.repairplanner.analysis.AnalysisOptions;
import org.repairplanner.planner.Plan;
import org.repairplanner.writer.analysis.AnalysisFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "analyze",
    description = "Says where the money goes, which estimates matter, and how sure the cost is.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  The few rows that matter:",
      "    repair-plan analyze turbine.csv",
      "  Charts, for rates that may be wrong by a factor of 10:",
      "    repair-plan analyze turbine.csv --factor 10 --format html -o analysis.html",
      RepairPlan.FOOTER
    })
final class AnalyzeCommand extends PlanningCommand {
  private static final AnalysisOptions USUAL = AnalysisOptions.defaults();

  @Option(
      names = "--factor",
      order = GroupedHelp.COMMAND,
      paramLabel = "F",
      description = "By what factor a failure rate may be wrong. Default: 3.")
  double factor = USUAL.factor();

  @Option(
      names = "--cost-factor",
      order = GroupedHelp.COMMAND,
      paramLabel = "F",
      description = "The same for a cost. Default: 1.5.")
  double costFactor = USUAL.costFactor();

  @Option(
      names = "--draws",
      order = GroupedHelp.COMMAND,
      paramLabel = "N",
      description = "How often to draw all rates at once; 0 skips that. Default: 1000.")
  int draws = USUAL.draws();

  @Option(
      names = "--seed",
      order = GroupedHelp.COMMAND,
      paramLabel = "S",
      description = "Default: 1.")
  long seed = USUAL.seed();

  @Option(
      names = "--format",
      order = GroupedHelp.RESULT,
      paramLabel = "FORMAT",
      description = "One of " + GroupedHelp.CHOICES + ". Default: text.")
  AnalysisFormat format = AnalysisFormat.TEXT;

  // Options of plan that are known here only to be refused with a reason.
  @Option(names = "--single-fault", hidden = true)
  boolean singleFault;

  @Option(names = "--network", hidden = true)
  @Nullable String network;

  @Override
  public Integer call() throws IOException {
    if (singleFault || network != null) {
      throw new IllegalArgumentException(
          "analyze does not support "
              + (singleFault ? "--single-fault" : "--network")
              + ": it needs parts that fail independently");
    }
    AnalysisOptions options = USUAL.withSeed(seed);
    options = named("--factor", options::withFactor, factor);
    options = named("--cost-factor", options::withCostFactor, costFactor);
    options = named("--draws", options::withDraws, draws);
    output.check(input.files());
    Planned planned = readAndPlan();
    Plan plan = planned.plan();
    Analysis analysis;
    try (ProgressLine progress = program().progress("analysing")) {
      analysis = planned.planner().analyze(plan, options.withProgress(progress));
    }
    if (format != AnalysisFormat.TEXT) {
      AnalysisFormat.caveats(plan, analysis).forEach(program()::note);
    }
    output.write(program(), format == AnalysisFormat.CSV, out -> format.write(plan, analysis, out));
    return 0;
  }

  private static <T> AnalysisOptions named(
      String option, Function<T, AnalysisOptions> set, T value) {
    try {
      return set.apply(value);
    } catch (IllegalArgumentException refusal) {
      throw new IllegalArgumentException(option + ": " + refusal.getMessage(), refusal);
    }
  }
}
