package org.repairplanner.engine.analysis;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.repairplanner.analysis.AnalysisOptions;
import org.repairplanner.analysis.Uncertainty;
import org.repairplanner.engine.assembly.PlanTables;
import org.repairplanner.engine.assembly.StepCode;
import org.repairplanner.engine.assembly.StepList;
import org.repairplanner.engine.assembly.StepPricer;
import org.repairplanner.engine.layout.Labels;
import org.repairplanner.engine.run.Attempt;
import org.repairplanner.engine.run.TierPlanner;
import org.repairplanner.engine.tree.EditableTree;
import org.repairplanner.engine.tree.Tree;
import org.repairplanner.fact.Attribute;

/**
 * Draws all rates at once, plans each draw afresh, and prices today's plan on it.
 *
 * <p>Each draw has a seed of its own, and gives the parts their factors in the order of their rows.
 * So it is the same whichever thread takes it, and whatever the evidence is.
 */
final class Draws {
  /** The search work that is free for each component in each draw. Most need a tenth of it. */
  private static final long ALLOWANCE_PER_NODE = 256;

  private final JobRunner runner;
  private final KeptPlan today;
  private final Tree tree;
  private final RowNodes rowNodes;
  private final double spread;
  private final int firstStep;

  /** The first node of each row that is a part. */
  private final int[] parts;

  /** By node. */
  private final double[] rates;

  // By draw.
  private final long[] seeds;
  private final double[] costs;
  private final double[] regrets;
  private final boolean[] keepsFirstStep;
  private final boolean[] proven;

  Draws(JobRunner runner, KeptPlan today, Labels labels, AnalysisOptions options) {
    this.runner = runner;
    this.today = today;
    tree = today.tree;
    rowNodes = new RowNodes(tree, labels);
    spread = Rates.spread(options.factor());
    firstStep = firstStep(today.tables);
    parts =
        IntStream.range(0, labels.originalRows())
            .map(labels::nodeOfRow)
            .filter(node -> tree.assemblyOf[node] == Tree.LEAF)
            .toArray();
    rates =
        IntStream.range(0, tree.size()).mapToDouble(node -> Rates.of(probability(node))).toArray();
    seeds =
        LongStream.generate(new SplittableRandom(options.seed())::nextLong)
            .limit(options.draws())
            .toArray();
    costs = new double[seeds.length];
    regrets = new double[seeds.length];
    keepsFirstStep = new boolean[seeds.length];
    proven = new boolean[seeds.length];
  }

  Optional<Uncertainty> run(DoubleConsumer progress) {
    int made = runner.run(seeds.length, ALLOWANCE_PER_NODE * tree.size(), Worker::new, progress);
    if (made == 0) {
      return Optional.empty();
    }
    double[] sorted = Arrays.stream(costs, 0, made).sorted().toArray();
    return Optional.of(
        new Uncertainty(
            Arrays.stream(sorted).boxed().toList(),
            made - count(proven, made),
            SamplingErrors.percentile(sorted, 5),
            SamplingErrors.percentile(sorted, 50),
            SamplingErrors.percentile(sorted, 95),
            SamplingErrors.mean(Arrays.copyOf(regrets, made)),
            SamplingErrors.share(count(keepsFirstStep, made), made)));
  }

  private double probability(int node) {
    return tree.value(Attribute.FAILURE_PROBABILITY, node);
  }

  private static int count(boolean[] flags, int end) {
    return (int) IntStream.range(0, end).filter(draw -> flags[draw]).count();
  }

  /**
   * The first step that does anything, past those that only go to what must be broken, as a {@link
   * StepCode} with a node. One without an action is the fix of that node.
   */
  private static int firstStep(PlanTables tables) {
    Tree tree = tables.tree;
    int node = tree.size() - 1;
    while (tree.assemblyOf[node] != Tree.LEAF) {
      if (tables.replacesWhole(tree.assemblyOf[node])) {
        return StepCode.of(node, StepCode.REPLACE);
      }
      StepList steps = tables.stepsOf(tree.assemblyOf[node]);
      if (steps.size() == 0) {
        break;
      }
      node = steps.node(0);
      int action = steps.action(0);
      if (action == StepCode.REPLACE || (action == StepCode.INSPECT && !tree.isKnownBroken(node))) {
        return StepCode.of(node, action);
      }
    }
    return StepCode.of(node, StepCode.NONE);
  }

  private final class Worker implements IntToLongFunction {
    private final EditableTree edits = new EditableTree(tree, node -> {});
    private final StepPricer pricer = new StepPricer();
    private final double[] keptCosts = new double[tree.assemblies()];

    @Override
    public long applyAsLong(int draw) {
      drawRates(new SplittableRandom(seeds[draw]));
      for (int assembly = 0; assembly < keptCosts.length; assembly++) {
        edits.tree.sumFailures(assembly);
        keptCosts[assembly] = today.price(pricer, edits.tree, assembly, keptCosts);
      }
      PlanTables tables =
          new PlanTables(edits.tree, today.tables.schedule, runner.jobSettings.reachInside());
      Attempt best = TierPlanner.planAlone(runner.jobSettings, tables);
      double kept = keptCosts[keptCosts.length - 1];
      costs[draw] = best.proven() ? best.cost() : Math.min(best.cost(), kept);
      regrets[draw] = KeptPlan.regret(kept, best.cost());
      // Without regret, today's plan is one of the best, whichever the planner chose.
      keepsFirstStep[draw] = regrets[draw] == 0 || firstStep(tables) == firstStep;
      proven[draw] = best.proven();
      return best.work();
    }

    private void drawRates(SplittableRandom random) {
      edits.forgetExtremes();
      for (int first : parts) {
        double factor = Rates.drawFactor(spread, random);
        for (int node = first; node != RowNodes.END; node = rowNodes.next(node)) {
          edits.put(
              Attribute.FAILURE_PROBABILITY,
              node,
              Rates.scaled(probability(node), rates[node], factor));
        }
      }
    }
  }
}
