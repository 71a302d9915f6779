package org.repairplanner.engine.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.repairplanner.analysis.Analysis;
import org.repairplanner.analysis.AnalysisOptions;
import org.repairplanner.analysis.Estimate;
import org.repairplanner.analysis.Spending;
import org.repairplanner.analysis.Uncertainty;
import org.repairplanner.engine.assembly.PlanTables;
import org.repairplanner.engine.layout.Labels;
import org.repairplanner.engine.run.RunSettings;

/**
 * Says where a plan's money goes, and what comes of its numbers being wrong.
 *
 * <p><b>Problem.</b> Suppose that a seal fails three times as often as its file says. The best plan
 * then has another cost, and today's plan may no longer be the best. The difference between the
 * two, under the new number, is the <i>regret</i>. The task is to find both for every number alone,
 * and for all rates together.
 *
 * <p><b>Phases.</b>
 *
 * <ol>
 *   <li>{@link Tally} counts what today's plan does in a mean breakdown, which also ranks the
 *       numbers.
 *   <li>{@link Trials} moves one number at a time, and solves only the assemblies above it.
 *   <li>{@link Draws} moves all rates at once, and plans each draw afresh.
 * </ol>
 *
 * <p>The last two each have the work limit, which {@link JobRunner} shares out.
 */
public final class Analyser {
  private record Result(
      AnalysisOptions options,
      List<Spending> spending,
      List<Estimate> estimates,
      Optional<Uncertainty> uncertainty)
      implements Analysis {}

  private Analyser() {}

  public static Analysis analyse(
      RunSettings settings, PlanTables tables, Labels labels, AnalysisOptions options) {
    KeptPlan today = new KeptPlan(tables);
    Tally tally = new Tally(today);
    EstimateTable estimates = new EstimateTable(tables.tree, labels, options);
    JobRunner runner = new JobRunner(settings, tables.tree.size());
    DoubleConsumer progress = options.progress();
    double trialsShare = options.draws() == 0 ? 1 : 0.5;

    new Trials(runner, today, labels, estimates)
        .run(tally, done -> progress.accept(done * trialsShare));
    Optional<Uncertainty> uncertainty =
        new Draws(runner, today, labels, options).run(done -> progress.accept(0.5 + done / 2));
    progress.accept(1);
    return new Result(options, tally.byRow(labels), estimates, uncertainty);
  }
}
