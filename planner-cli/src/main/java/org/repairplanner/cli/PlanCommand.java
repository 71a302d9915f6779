package org.repairplanner.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.repairplanner.dependent.FlatSystem;
import org.repairplanner.dependent.RepairOrder;
import org.repairplanner.planner.Plan;
import org.repairplanner.planner.Planner;
import org.repairplanner.planner.RepairSystem;
import org.repairplanner.reader.NetworkFile;
import org.repairplanner.reader.SystemFile;
import org.repairplanner.writer.PlanFormat;
import org.repairplanner.writer.PlanReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

@Command(
    name = "plan",
    description = "Prints the repair plan with the least expected cost.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  A system in our own format, for a technician who can get at any part:",
      "    repair-plan plan turbine.csv --reach-inside",
      "  A machine that has just stopped, with what was seen:",
      "    repair-plan plan compressor.csv --symptoms compressor-symptoms.csv \\",
      "      --symptom 'High temperature'",
      "  A bill of materials with costs and MTBFs from a second table, as a web page:",
      "    repair-plan plan bom.xlsx --parts parts.csv --period 90d \\",
      "      --format html -o plan.html",
      RepairPlan.FOOTER
    })
final class PlanCommand extends PlanningCommand {

  @Option(
      names = "--format",
      order = GroupedHelp.RESULT,
      paramLabel = "FORMAT",
      description = "One of " + GroupedHelp.CHOICES + ". Default: text.")
  PlanFormat format = PlanFormat.TEXT;

  @Option(
      names = "--single-fault",
      order = GroupedHelp.DEPENDENT_FAULTS,
      description = "Assume that exactly one part of a flat system is broken.")
  boolean singleFault;

  @Option(
      names = "--network",
      order = GroupedHelp.DEPENDENT_FAULTS,
      paramLabel = "NET",
      description =
          "Take the faults from a Bayesian network in BIF, XMLBIF or Hugin NET. FILE then has the columns id, ok_state and replace_cost.")
  @Nullable Path network;

  @Override
  public Integer call() throws IOException {
    output.check(Stream.concat(input.files().stream(), Stream.ofNullable(network)).toList());
    PlanReport report =
        network != null ? dependent(network) : singleFault ? singleFault() : hierarchical();
    output.write(program(), format == PlanFormat.CSV, out -> format.write(report, out));
    return 0;
  }

  private PlanReport hierarchical() {
    Planned planned = readAndPlan();
    Planner planner = planned.planner();
    Plan plan = planned.plan();
    if (!plan.isOptimal() && format != PlanFormat.TEXT) {
      program().note("the work limit was reached, so the plan is not proven optimal");
    }
    boolean hasSummary = format != PlanFormat.JSON && format != PlanFormat.CSV;
    PlanReport report =
        hasSummary
            ? Hints.report(plan, planner, planning.workLimit().orElse(Long.MAX_VALUE))
            : PlanReport.of(plan);
    if (plan.system().confirmAbove().isPresent()) {
      RepairSystem unconfirmed = plan.system().confirmingAbove(Double.POSITIVE_INFINITY);
      report = report.comparedWithUnconfirmed(planner.plan(unconfirmed));
    }
    return report.withComplaints(planner, evidence.ruled(planned.file()));
  }

  private PlanReport dependent(Path networkFile) {
    refuse(
        "--network",
        Stream.of(PlannerOptions.HIERARCHICAL, InputOptions.FAILURE_DATA, List.of("--single-fault"))
            .flatMap(List::stream));
    NetworkFile file = input.readWithNetwork(program(), networkFile);
    FlatSystem system = file.system();
    Optional<Long> workLimit = planning.workLimit();
    RepairOrder order;
    try {
      order = workLimit.map(system::plan).orElseGet(system::plan);
    } catch (IllegalArgumentException tooDense) {
      throw new IllegalArgumentException(
          networkFile + ": " + tooDense.getMessage() + "; --work-limit sets that", tooDense);
    }
    return PlanReport.of(order, system, file.components());
  }

  private PlanReport singleFault() {
    refuse(
        "--single-fault",
        Stream.concat(PlannerOptions.HIERARCHICAL.stream(), Stream.of("--work-limit")));
    SystemFile file = input.read(program());
    FlatSystem system = SingleFaults.of(file, program()::note);
    return PlanReport.of(system.plan(), system, file.system());
  }

  private void refuse(String model, Stream<String> options) {
    List<String> given =
        Stream.concat(options, EvidenceOptions.NAMES.stream())
            .filter(spec.commandLine().getParseResult()::hasMatchedOption)
            .toList();
    if (!given.isEmpty()) {
      throw new ParameterException(
          spec.commandLine(),
          model
              + " does not support "
              + String.join(" or ", given)
              + ": it has a model of faults of its own, and only orders the replacement of parts");
    }
  }
}
