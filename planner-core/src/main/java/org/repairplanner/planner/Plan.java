package org.repairplanner.planner;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.repairplanner.engine.assembly.PlanTables;
import org.repairplanner.engine.assembly.StepList;
import org.repairplanner.engine.run.RunSettings;
import org.repairplanner.engine.tree.Tree;

/**
 * A hierarchical repair plan (Section 6): a {@link Procedure} for every component of one system.
 *
 * <p>Immutable and safe to share between threads.
 */
public final class Plan {
  private final RepairSystem system;
  final PlanTables tables;
  private final boolean isUsers;
  private final double lowerBound;
  private final boolean deduction;
  private final boolean reachInside;

  /** With the settings that the engine made it by, or null if it is a user's. */
  Plan(RepairSystem system, PlanTables tables, double lowerBound, @Nullable RunSettings settings) {
    this.system = system;
    this.tables = tables;
    this.lowerBound = lowerBound;
    isUsers = settings == null;
    deduction = settings == null || settings.deduce();
    reachInside = settings == null || settings.reachInside();
  }

  /**
   * Prices a plan of your own by Equations 10 and 11. It is not marked optimal, and its lower bound
   * is 0.
   *
   * @param steps gives the steps for each assembly, or none to replace it whole. Their components
   *     are its children or, in place of a child that is not sealed, that child's, and so on down.
   *     They must cover every copy that can fail, with at most one step for each component and
   *     action.
   * @throws IllegalArgumentException if the steps cannot be followed or might leave a fault
   */
  public static Plan of(RepairSystem system, Function<Component, List<Step>> steps) {
    return new Plan(system, GivenPlan.price(system, steps), 0, null);
  }

  /** The system that this plan repairs. */
  public RepairSystem system() {
    return system;
  }

  /** The expected cost before it is known whether the system is broken (Equation 10). */
  public double expectedCost() {
    return expectedCostGivenFault() * system.root().failureProbability();
  }

  /** The expected cost once the system is known to be broken (Equation 11); 0 if it cannot fail. */
  public double expectedCostGivenFault() {
    return tables.rootCost();
  }

  /** Whether it was chosen among plans that may skip inspecting a last suspect, as a user's may. */
  public boolean allowsDeduction() {
    return deduction;
  }

  /** Whether it was chosen among plans that may reach inside subassemblies, as a user's may. */
  public boolean allowsReachInside() {
    return reachInside;
  }

  /**
   * Whether it is proven that no plan of its kind is cheaper, to rounding (about 1e-12 relative).
   */
  public boolean isOptimal() {
    return !isUsers && lowerBound == tables.rootCost();
  }

  /**
   * Whether the search stopped at {@linkplain Planner#withWorkLimit the work limit}, so that a
   * higher one could give a cheaper plan or a proof. False for an optimal plan, and for one of your
   * own.
   */
  public boolean reachedWorkLimit() {
    return !isUsers && !isOptimal();
  }

  /** A value below which no plan's {@link #expectedCostGivenFault} can be. */
  public double lowerBound() {
    return lowerBound;
  }

  /**
   * The procedure of every assembly, depth first from the root. Each is made when it is asked for.
   */
  public Stream<Procedure> procedures() {
    return system.stream().filter(Component::isAssembly).map(this::procedure);
  }

  /**
   * What to do when this component is known to be broken. Start from the system's root.
   *
   * @throws IllegalArgumentException if the component belongs to another system
   */
  public Procedure procedure(Component component) {
    if (component.system != system) {
      throw new IllegalArgumentException("'" + component + "' belongs to another system");
    }
    Tree tree = system.tree;
    int assembly = tree.assemblyOf[component.node];
    double cost = tree.fixCost(component.node, tables.cost);
    if (assembly == Tree.LEAF) {
      return new Procedure(component, component.repairCost().isEmpty(), cost, List.of());
    }
    if (tables.replacesWhole(assembly)) {
      return new Procedure(component, true, cost, List.of());
    }
    StepList list = tables.stepsOf(assembly);
    List<Step> steps = new ArrayList<>(list.size());
    for (int i = 0; i < list.size(); i++) {
      steps.add(
          new Step(
              new Component(system, list.node(i), assembly),
              Action.ofCode(list.action(i)),
              list.count(i)));
    }
    return new Procedure(component, false, cost, Collections.unmodifiableList(steps));
  }

  @Override
  public String toString() {
    return "Plan[%s, expectedCostGivenFault=%s, optimal=%s]"
        .formatted(system.root(), expectedCostGivenFault(), isOptimal());
  }
}
