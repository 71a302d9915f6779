package org.repairplanner.writer;

import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import org.repairplanner.planner.Action;
import org.repairplanner.planner.Component;
import org.repairplanner.planner.Plan;
import org.repairplanner.planner.Procedure;
import org.repairplanner.planner.Step;

/** The plan as numbered procedures. Nesting is by reference, so deep systems stay readable. */
final class TextWriter {
  private static final String HOW =
      """
      Start at procedure 1. After each replacement or repair, test the assembly that the
      procedure is for. As soon as it works, go back to the step that sent you there.
      A chance is that of finding a fault in that step, as it stands when the procedure starts.
      """;

  private TextWriter() {}

  static void write(PlanReport report, Writer out) throws IOException {
    out.write("Repair plan for " + Wording.label(report.root()) + "\n\n");
    for (String line : Summary.lines(report)) {
      out.write(line + "\n");
    }
    if (report.totals.failureProbability() == 0) {
      return;
    }
    Plan plan = report.plan;
    if (plan.procedure(report.root()).replacesWhole()) {
      out.write(
          "\n  1. Replace "
              + Wording.label(report.root())
              + " whole ("
              + Wording.money(report.totals.costGivenFault())
              + "). Troubleshooting it would cost no less.\n");
      return;
    }
    out.write("\n" + HOW);
    ReachableProcedures.visit(
        plan,
        (number, assembly, steps, numbers) -> {
          double cost = report.costGivenFault(assembly, plan.procedure(assembly));
          out.write(
              "\nProcedure "
                  + number
                  + ": "
                  + Wording.label(assembly)
                  + " is broken (expected cost "
                  + Wording.money(cost)
                  + ")\n");
          for (int i = 0; i < steps.size(); i++) {
            out.write(
                String.format(
                    Locale.ROOT,
                    "%3d. %s%s\n",
                    i + 1,
                    sentence(plan, steps.get(i), numbers),
                    chance(report, assembly, steps.get(i).step())));
          }
        });
  }

  private static String chance(PlanReport report, Component assembly, Step step) {
    return step.action() == Action.REPAIR
        ? ""
        : " Chance: "
            + Wording.percent(report.chance(assembly, step.component()))
            + (step.count() > 1 ? " each." : ".");
  }

  private static String sentence(Plan plan, PlacedStep placed, ReachableProcedures numbers) {
    Step step = placed.step();
    String target = placed.label();
    if (placed.copies() > 1) {
      String which =
          step.count() == placed.copies()
              ? "all " + step.count()
              : step.count() + (placed.earlier() > 0 ? " more" : "") + " of the " + placed.copies();
      target += ": " + which + (step.count() > 1 ? ", one at a time" : "");
    }
    String price =
        " (" + Wording.money(step.visitCost()) + (step.count() > 1 ? " each" : "") + ").";
    return switch (step.action()) {
      case REPLACE -> "Replace " + target + price;
      case INSPECT -> "Inspect " + target + price + " If broken, " + remedy(plan, step, numbers);
      case REPAIR ->
          "The last suspect is "
              + placed.label()
              + (placed.copies() > 1 ? ", the one left" : "")
              + ". Without inspecting, "
              + remedy(plan, step, numbers);
    };
  }

  private static String remedy(Plan plan, Step step, ReachableProcedures numbers) {
    Procedure inner = plan.procedure(step.component());
    return ReachableProcedures.leadsInto(step, inner)
        ? "follow procedure " + numbers.numberOf(step.component()) + "."
        : Wording.remedy(step.component(), inner)
            + " it ("
            + Wording.money(inner.costGivenFault())
            + ").";
  }
}
