package org.repairplanner.planner;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.repairplanner.engine.layout.RejectedComponent;
import org.repairplanner.engine.run.LivePlan;
import org.repairplanner.engine.tree.Ranges;
import org.repairplanner.engine.tree.Tree;
import org.repairplanner.fact.Attribute;
import org.repairplanner.fact.Evidence;

/**
 * A system and its plan, kept up to date as numbers and evidence change.
 *
 * <pre>{@code
 * Scenario live = Scenario.of(Planner.create(), system);
 * live.learn(Evidence.broken("gearbox"));
 * live.set("bearing", Attribute.REPLACE_COST, 1200);
 * double cost = live.expectedCostGivenFault();
 * Plan plan = live.plan();
 * live.undo();
 * }</pre>
 *
 * <p>After a change, only the assemblies above it are solved again, when the next result is asked
 * for. So the time goes with the depth and the widths on the way, and not with the size of the
 * system. If the planner reaches inside, the search for each of those spans all that is in it. Each
 * result has the planner's whole work limit. A change that throws leaves the scenario as it was.
 *
 * <p><b>Threads.</b> One thread at a time may call a scenario, even to read, and another may take
 * over after the usual synchronisation. The system that it started from never changes, so many
 * scenarios can share one. A {@link #plan} is immutable, and safe to hand to any thread. The
 * planner's threads serve only to make whole plans. An interrupt stops a question as it stops a
 * {@link Planner}, and the next question takes the work up again.
 */
public final class Scenario {
  private final Planner planner;
  private final RepairSystem start;
  private final LivePlan live;

  /** For each change, the latest first: what takes it back. */
  private final Deque<Runnable> history = new ArrayDeque<>();

  private @Nullable Plan latest;

  private Scenario(Planner planner, RepairSystem start) {
    this.planner = planner;
    this.start = start;
    live = new LivePlan(planner.settings, start.tree, start.schedule, start.labels);
  }

  /**
   * Plans a system, and keeps a copy of its numbers to change: about 50 bytes a component.
   *
   * @throws IllegalArgumentException unless the planner's algorithm is {@link Algorithm#AUTO}, or
   *     as {@link Planner#plan} does
   * @throws IllegalStateException if the system has evidence, which a scenario must {@link #learn}
   */
  public static Scenario of(Planner planner, RepairSystem system) {
    system.checkHasNoEvidence();
    planner.checkCanReplan(system);
    return new Scenario(planner, system);
  }

  /**
   * Changes one number of a component, for all its copies. A cost that it lacked is added.
   *
   * @throws InvalidSystemException if a {@link SystemBuilder} would refuse the value, or the
   *     evidence could no longer be true
   * @throws IllegalArgumentException if the id is unknown
   */
  public Scenario set(String id, Attribute attribute, double value) {
    int node = live.facts.nodeOf(id);
    boolean assembly = start.tree.assemblyOf[node] != Tree.LEAF;
    boolean applies =
        switch (attribute) {
          case FAILURE_PROBABILITY, REPAIR_COST -> !assembly;
          case RETEST_COST -> assembly;
          case REPLACE_COST, INSPECT_COST -> true;
        };
    if (!applies || !Ranges.allows(attribute, value)) {
      String cause =
          applies
              ? Ranges.objection(attribute, value)
              : "is "
                  + (assembly ? "an assembly" : "a part")
                  + ", and has no "
                  + attribute
                  + " of its own";
      throw new InvalidSystemException(start.labels.row(node), "'" + id + "' " + cause);
    }
    double old = live.facts.stated(attribute, node);
    live.facts.state(attribute, node, Ranges.normalised(value));
    return keepOrTakeBack(() -> live.facts.state(attribute, node, old));
  }

  /**
   * Adds a piece of evidence, as {@link RepairSystem#given} does.
   *
   * @throws InvalidSystemException if it cannot be true with the rest, or leaves a part no way to
   *     be fixed
   * @throws IllegalArgumentException if the id is unknown
   */
  public Scenario learn(Evidence evidence) {
    return setEvidence(evidence, true);
  }

  /**
   * Takes a piece of evidence away, if the scenario has it.
   *
   * @throws InvalidSystemException if a part without a spare could then be fixed in no way
   * @throws IllegalArgumentException if the id is unknown
   */
  public Scenario forget(Evidence evidence) {
    return setEvidence(evidence, false);
  }

  /**
   * Takes back the latest {@link #set}, {@link #learn} or {@link #forget}; false if none is left.
   */
  public boolean undo() {
    if (history.isEmpty()) {
      return false;
    }
    history.pop().run();
    latest = null;
    return true;
  }

  /** Makes the changes so far final. Until then each takes about 40 bytes, to be undone. */
  public void clearHistory() {
    history.clear();
  }

  /** The evidence that it has now. */
  public List<Evidence> evidence() {
    return live.facts.evidence();
  }

  /** The least expected cost once the system is known to be broken, as things stand. */
  public double expectedCostGivenFault() {
    return live.cost();
  }

  /** A value below which no plan's cost can be. It equals the cost if that is proven optimal. */
  public double lowerBound() {
    return live.bound();
  }

  /**
   * The plan as things stand, for a system of its own that has the changes and the evidence. Later
   * changes leave both alone.
   *
   * <p>The time is linear in the size of the system, since the plan is a copy. It is laid out and
   * planned anew if something is known to be broken, or an assembly has gained or lost its only
   * cost, or can only be replaced whole.
   */
  public Plan plan() {
    if (latest == null) {
      latest = hasTheSameLayout() ? copyOfPlan() : planAnew();
    }
    return latest;
  }

  private Scenario setEvidence(Evidence evidence, boolean holds) {
    boolean changed = live.facts.set(evidence, holds);
    return keepOrTakeBack(() -> live.facts.set(evidence, holds != changed));
  }

  private Scenario keepOrTakeBack(Runnable takeBack) {
    try {
      live.check();
    } catch (RejectedComponent e) {
      takeBack.run();
      throw new InvalidSystemException(e);
    }
    history.push(takeBack);
    latest = null;
    return this;
  }

  private boolean hasTheSameLayout() {
    Tree now = live.facts.tree;
    return !live.facts.anyIsKnown()
        && Arrays.stream(start.tree.nodeOf)
            .allMatch(
                node ->
                    start.tree.isPhantom(node) == now.isPhantom(node) && !now.isWholeOnly(node));
  }

  private Plan copyOfPlan() {
    Tree frozen = live.facts.edits.freeze();
    return new Plan(
        new RepairSystem(frozen, start.schedule, start.labels, evidence()),
        live.tables().copyFor(frozen),
        live.bound(),
        planner.settings);
  }

  private Plan planAnew() {
    return planner.plan(RepairSystem.splitBy(live.facts, start.labels));
  }
}
