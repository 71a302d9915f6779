package org.repairplanner.planner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;

/**
 * Follows a plan on the machine itself, with every copy built, through every set of broken parts.
 */
final class FaultWalk {
  /** One physical copy, and the bits of the parts in it. */
  private record Unit(Component component, int parts, List<Unit> children) {}

  private final Plan plan;
  private final List<Double> probabilities = new ArrayList<>();
  private int faults;

  private FaultWalk(Plan plan) {
    this.plan = plan;
  }

  /** The mean spent given a fault, on a system of a dozen parts or so. */
  static double cost(Plan plan) {
    return mean(plan, FaultWalk::fix);
  }

  /** The same for {@link Baseline#FILE_ORDER} on the plan's system. */
  static double costInFileOrder(Plan plan) {
    return mean(plan, FaultWalk::replaceInOrder);
  }

  private static double mean(Plan plan, ToDoubleBiFunction<FaultWalk, Unit> repair) {
    FaultWalk walk = new FaultWalk(plan);
    Unit machine = walk.build(plan.system().root());
    double broken = 0;
    double mean = 0;
    for (int set = 1; set <= machine.parts; set++) {
      double chance = 1;
      for (int i = 0; i < walk.probabilities.size(); i++) {
        chance *= (set >> i & 1) != 0 ? walk.probabilities.get(i) : 1 - walk.probabilities.get(i);
      }
      walk.faults = set;
      if (chance > 0 && walk.agreesWithEvidence(machine)) {
        // As a running mean, since a cost times a chance can underflow.
        double before = broken;
        broken += chance;
        mean = mean * (before / broken) + chance / broken * repair.applyAsDouble(walk, machine);
      }
    }
    return mean;
  }

  private boolean agreesWithEvidence(Unit unit) {
    return !unit.component.isKnownBroken()
        || (isBroken(unit) && unit.children.stream().allMatch(this::agreesWithEvidence));
  }

  private double replaceInOrder(Unit machine) {
    double spent = 0;
    for (Unit part :
        partsOf(machine).sorted(Comparator.comparingInt(unit -> unit.component.index())).toList()) {
      Component component = part.component;
      if (faults == 0 || component.failureProbability() == 0) {
        continue;
      }
      boolean changes = component.replaceCost().isPresent() || isBroken(part);
      spent += changes && !part.equals(machine) ? machine.component.retestCost() : 0;
      spent +=
          component.replaceCost().isPresent()
              ? replace(part)
              : component.inspectCost().orElseThrow() + (isBroken(part) ? fix(part) : 0);
    }
    return spent;
  }

  private static Stream<Unit> partsOf(Unit unit) {
    return unit.children.isEmpty() || unit.component.isWholeOnly()
        ? Stream.of(unit)
        : unit.children.stream().flatMap(FaultWalk::partsOf);
  }

  private Unit build(Component component) {
    if (!component.isAssembly()) {
      probabilities.add(component.failureProbability());
      return new Unit(component, 1 << (probabilities.size() - 1), List.of());
    }
    List<Unit> children = new ArrayList<>();
    for (Component child : component.children()) {
      for (int copy = 0; copy < child.quantity(); copy++) {
        children.add(build(child));
      }
    }
    return new Unit(component, children.stream().mapToInt(Unit::parts).sum(), children);
  }

  private static Stream<Unit> withinReach(Unit assembly) {
    return assembly.children.stream()
        .flatMap(
            child ->
                Stream.concat(
                    Stream.of(child),
                    child.component.isSealed() ? Stream.empty() : withinReach(child)));
  }

  private boolean isBroken(Unit unit) {
    return (faults & unit.parts) != 0;
  }

  private double fix(Unit unit) {
    assertThat(isBroken(unit)).as("%s is broken", unit.component).isTrue();
    Procedure procedure = plan.procedure(unit.component);
    if (procedure.replacesWhole()) {
      return replace(unit);
    }
    if (!unit.component.isAssembly()) {
      faults &= ~unit.parts;
      return unit.component.repairCost().orElseThrow();
    }
    List<Unit> unvisited = new ArrayList<>(withinReach(unit).toList());
    double spent = 0;
    for (Step step : procedure.steps()) {
      for (int copy = 0; copy < step.count() && isBroken(unit); copy++) {
        Unit next =
            unvisited.stream()
                .filter(other -> other.component.equals(step.component()))
                .findFirst()
                .orElseThrow();
        unvisited.remove(next);
        boolean changes = step.action() != Action.INSPECT || isBroken(next);
        spent += changes ? unit.component.retestCost() : 0;
        spent +=
            switch (step.action()) {
              case REPLACE -> replace(next);
              case INSPECT ->
                  next.component.inspectCost().orElseThrow() + (isBroken(next) ? fix(next) : 0);
              case REPAIR -> fix(next);
            };
      }
    }
    assertThat(isBroken(unit)).as("%s is still broken", unit.component).isFalse();
    return spent;
  }

  private double replace(Unit unit) {
    faults &= ~unit.parts;
    return unit.component.replaceCost().orElseThrow();
  }
}
