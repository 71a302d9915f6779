package org.repairplanner.planner;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import java.util.OptionalInt;
import org.repairplanner.analysis.Analysis;
import org.repairplanner.analysis.AnalysisOptions;
import org.repairplanner.engine.analysis.Analyser;
import org.repairplanner.engine.assembly.PlanTables;
import org.repairplanner.engine.numeric.VectorSupport;
import org.repairplanner.engine.run.RunSettings;
import org.repairplanner.engine.run.TierPlanner;
import org.repairplanner.engine.tree.Members;
import org.repairplanner.engine.tree.Tree;
import org.repairplanner.limits.Limits;

/**
 * Finds the repair plan with the least expected cost (Section 6.1).
 *
 * <pre>{@code
 * Plan plan = Planner.create().withDeduction(true).plan(system);
 * }</pre>
 *
 * <p>The same system and options give the same plan on every machine, with any number of threads,
 * with the Vector API or without. A planner is immutable and safe to share. Each thread that plans
 * keeps scratch space for its next plan: about 400 KB, and more after a wide assembly.
 *
 * <p>To stop a planner, interrupt the thread that called it, as {@code Future.cancel(true)} does.
 * The call then throws {@link java.util.concurrent.CancellationException}, once its helper threads
 * have stopped too, and the thread stays interrupted.
 */
public final class Planner {

  private final Algorithm algorithm;
  final RunSettings settings;

  private Planner(
      Algorithm algorithm, boolean deduce, boolean reachInside, int threads, long workLimit) {
    this.algorithm = algorithm;
    settings = new RunSettings(algorithm.solver(), deduce, reachInside, threads, workLimit);
  }

  /** A planner with {@link Algorithm#AUTO}, the paper's protocol and one thread. */
  public static Planner create() {
    return new Planner(Algorithm.AUTO, false, false, 1, Limits.USUAL_WORK);
  }

  /**
   * Names the code that plans narrow assemblies in this JVM: {@code scalar}, or {@code vector-} and
   * the vector size in bits. Vectors need {@code --add-modules jdk.incubator.vector}, and HotSpot's
   * optimising compiler.
   */
  public static String kernel() {
    return VectorSupport.BITS > 0 ? "vector-" + VectorSupport.BITS : "scalar";
  }

  /** Uses this algorithm, and not the default {@link Algorithm#AUTO}. All find the least cost. */
  public Planner withAlgorithm(Algorithm newAlgorithm) {
    return new Planner(
        requireNonNull(newAlgorithm),
        settings.deduce(),
        settings.reachInside(),
        settings.threads(),
        settings.workLimit());
  }

  /**
   * Lets plans skip the inspection of an assembly's last suspect, which must be broken. Off by
   * default.
   */
  public Planner withDeduction(boolean allowed) {
    return new Planner(
        algorithm, allowed, settings.reachInside(), settings.threads(), settings.workLimit());
  }

  /**
   * Lets a step go straight to any component below its assembly, without inspecting the
   * subassemblies between, unless one of those is {@linkplain SystemBuilder#sealed sealed} or costs
   * something to open. Reaching a component is taken to cost nothing beyond its own costs. The plan
   * is never dearer than without. It needs {@link Algorithm#AUTO}, and time that grows with the
   * system's size times its depth, as far as the work limit allows. Off by default.
   */
  public Planner withReachInside(boolean allowed) {
    return new Planner(
        algorithm, settings.deduce(), allowed, settings.threads(), settings.workLimit());
  }

  /**
   * Uses up to this many threads on large systems: the caller's, and the common pool's. The default
   * is 1.
   *
   * @throws IllegalArgumentException if the count is below 1
   */
  public Planner withThreads(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("the number of threads must be at least 1: " + count);
    }
    return new Planner(
        algorithm, settings.deduce(), settings.reachInside(), count, settings.workLimit());
  }

  /**
   * Limits the search on assemblies whose children nearly tie. A unit is one term of a sum, which
   * takes a nanosecond or two; the default is 2e9 for the whole plan. Each assembly may spend 4,096
   * units a child besides, or the limit if that is less. A plan that runs out {@linkplain
   * Plan#reachedWorkLimit says so}, and has a {@linkplain Plan#lowerBound() lower bound}.
   *
   * @throws IllegalArgumentException if the limit is negative
   */
  public Planner withWorkLimit(long units) {
    if (units < 0) {
      throw new IllegalArgumentException("the work limit must not be negative: " + units);
    }
    return new Planner(
        algorithm, settings.deduce(), settings.reachInside(), settings.threads(), units);
  }

  /**
   * Plans every assembly. For a fixed width the time is linear in the size of the system.
   *
   * @throws InvalidSystemException before any planning, if an assembly is too wide for the
   *     algorithm, or reaching inside it would count over 2e9 copies of one component
   * @throws IllegalArgumentException if the algorithm cannot reach inside, and was asked to
   */
  public Plan plan(RepairSystem system) {
    if (settings.reachInside()) {
      checkReach(system);
    } else if (algorithm != Algorithm.AUTO) {
      checkWidths(system);
    }
    PlanTables tables = new PlanTables(system.tree, system.schedule, settings.reachInside());
    double bound = TierPlanner.plan(settings, tables);
    return new Plan(system, tables, bound, settings);
  }

  /**
   * Says where a plan's money goes, which estimates matter, and how sure its cost is. That takes
   * two small replans for each number in the system and a whole plan for each draw, always by
   * {@link Algorithm#AUTO}. It uses this planner's threads, and an interrupt stops it.
   *
   * <p>An ordinary system is analysed whole, at any size. A very wide assembly, a hard one or
   * reaching inside makes replanning dear. The estimates then share the work limit, the likeliest
   * to matter first, and the draws have it once more. The result shows what was left out.
   *
   * @throws IllegalArgumentException unless the plan and this planner allow the same of deduction
   *     and reaching inside. A {@linkplain Plan#of plan of your own} allows both.
   */
  public Analysis analyze(Plan plan, AnalysisOptions options) {
    if (plan.allowsDeduction() != settings.deduce()
        || plan.allowsReachInside() != settings.reachInside()) {
      throw new IllegalArgumentException(
          "the plan and the planner must allow the same of deduction and reaching inside");
    }
    if (settings.reachInside()) {
      checkReach(plan.system());
    }
    return Analyser.analyse(settings, plan.tables, plan.system().labels, options);
  }

  /** Throws unless this planner can follow the system through changes. */
  void checkCanReplan(RepairSystem system) {
    checkIsAuto("follow changes");
    if (settings.reachInside()) {
      checkReach(system);
    }
  }

  private void checkIsAuto(String task) {
    if (algorithm != Algorithm.AUTO) {
      throw new IllegalArgumentException(
          "algorithm "
              + algorithm.name().toLowerCase(Locale.ROOT)
              + " cannot "
              + task
              + "; use auto");
    }
  }

  private void checkReach(RepairSystem system) {
    checkIsAuto("reach inside subassemblies");
    OptionalInt crowded = Members.firstWithTooManyCopies(system.tree, system.tree::isPassable);
    if (crowded.isPresent()) {
      Component assembly = new Component(system, system.tree.nodeOf[crowded.getAsInt()]);
      throw new InvalidSystemException(
          assembly.index(),
          "'"
              + assembly
              + "' has over the limit of "
              + Limits.text(Members.MAX_COPIES)
              + " copies of one component within reach; seal a subassembly that holds them");
    }
  }

  private void checkWidths(RepairSystem system) {
    Tree tree = system.tree;
    Members children = new Members();
    for (int assembly = 0; assembly < tree.assemblies(); assembly++) {
      if ((tree.width(assembly) <= algorithm.maxWidth && !tree.hasCopies())
          || tree.isUnplanned(assembly)) {
        continue;
      }
      children.listChildren(tree, assembly);
      long width = 0;
      for (int child = 0; child < children.size(); child++) {
        width += children.copies(child);
      }
      if (width > algorithm.maxWidth) {
        Component tooWide = new Component(system, tree.nodeOf[assembly]);
        throw new InvalidSystemException(
            tooWide.index(),
            String.format(
                Locale.ROOT,
                "'%s' has %d children, copies included: too wide for algorithm %s, which takes %d; use auto",
                tooWide.id(),
                width,
                algorithm.name().toLowerCase(Locale.ROOT),
                algorithm.maxWidth));
      }
    }
  }

  @Override
  public String toString() {
    return "Planner[%s, deduction=%s, reachInside=%s, threads=%s, workLimit=%s]"
        .formatted(
            algorithm,
            settings.deduce(),
            settings.reachInside(),
            settings.threads(),
            settings.workLimit());
  }
}
