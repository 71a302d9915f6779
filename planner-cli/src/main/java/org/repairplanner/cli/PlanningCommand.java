package org.repairplanner.cli;

import java.util.concurrent.Callable;
import org.repairplanner.planner.InvalidSystemException;
import org.repairplanner.planner.Plan;
import org.repairplanner.planner.Planner;
import org.repairplanner.reader.SystemFile;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command that reads a system, applies what is known of this breakdown, and plans it. */
abstract class PlanningCommand implements Callable<Integer> {
  /** A plan, with the file and the planner that it came from. */
  record Planned(SystemFile file, Planner planner, Plan plan) {}

  @Spec CommandSpec spec;
  @Mixin Output output;
  @Mixin EvidenceOptions evidence;
  @Mixin PlannerOptions planning;
  @Mixin InputOptions input;

  final RepairPlan program() {
    return (RepairPlan) spec.root().userObject();
  }

  final Planned readAndPlan() {
    Planner planner = planning.planner();
    SystemFile file = input.read(program());
    try {
      return new Planned(
          file, planner, planner.plan(evidence.applyTo(file, program(), input.strict)));
    } catch (InvalidSystemException refusal) {
      throw file.errorAt(refusal.index(), String.valueOf(refusal.getMessage()));
    }
  }
}
