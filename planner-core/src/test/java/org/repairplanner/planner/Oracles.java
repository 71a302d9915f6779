package org.repairplanner.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;

/** Two ways to a cost that use only the public API, and no sort, screening or shared arithmetic. */
public final class Oracles {
  private Oracles() {}

  public static void assertClose(double actual, double expected, Object context) {
    assertThat(actual).as("%s", context).isCloseTo(expected, within(tolerance(expected)));
  }

  /** What the docs promise: 1e-12 of a cost, down to where doubles underflow. */
  public static double tolerance(double cost) {
    return 1e-12 * cost + 1e-240;
  }

  /** The least cost given a fault, by recursion over the set of children still suspect. */
  public static double optimum(Component component, boolean deduce) {
    double replace = component.replaceCost().orElse(Double.POSITIVE_INFINITY);
    if (!component.isAssembly()) {
      return component.repairCost().orElse(replace);
    }
    List<Component> suspects = suspects(component);
    if (suspects.isEmpty()) {
      return 0;
    }
    double[] fix = suspects.stream().mapToDouble(child -> optimum(child, deduce)).toArray();
    double[] p = suspects.stream().mapToDouble(Oracles::probability).toArray();
    double[] best = new double[1 << suspects.size()];
    for (int set = 1; set < best.length; set++) {
      double reached = anyBroken(p, set);
      best[set] = Double.POSITIVE_INFINITY;
      for (int i = 0; i < p.length; i++) {
        if ((set >> i & 1) != 0) {
          Component child = suspects.get(i);
          double look =
              deduce && set == 1 << i ? 0 : child.inspectCost().orElse(Double.POSITIVE_INFINITY);
          double step =
              Math.min(
                  child.replaceCost().orElse(Double.POSITIVE_INFINITY) * reached,
                  look * reached + fix[i] * p[i]);
          best[set] = Math.min(best[set], step + best[set ^ (1 << i)]);
        }
      }
    }
    return Math.min(replace, best[best.length - 1] / anyBroken(p, best.length - 1));
  }

  /** What a plan spends given a fault, averaged over every set of broken children at each level. */
  public static double walk(Plan plan, Component component) {
    Procedure procedure = plan.procedure(component);
    if (procedure.replacesWhole()) {
      return probability(component) == 0 && component.isAssembly()
          ? 0
          : component.replaceCost().orElseThrow();
    }
    if (!component.isAssembly()) {
      return component.repairCost().orElseThrow();
    }
    List<Step> visits =
        procedure.steps().stream()
            .flatMap(step -> Collections.nCopies(step.count(), step).stream())
            .toList();
    assertThat(visits.stream().map(Step::component))
        .containsExactlyInAnyOrderElementsOf(suspects(component));
    double[] fix = visits.stream().mapToDouble(step -> walk(plan, step.component())).toArray();
    double[] p = visits.stream().mapToDouble(step -> probability(step.component())).toArray();
    double spent = 0;
    double mass = 0;
    for (int faults = 1; faults < 1 << p.length; faults++) {
      double chance = 1;
      for (int i = 0; i < p.length; i++) {
        chance *= (faults >> i & 1) != 0 ? p[i] : 1 - p[i];
      }
      mass += chance;
      spent += chance * spend(visits, fix, faults);
    }
    return mass == 0 ? 0 : spent / mass;
  }

  private static double spend(List<Step> visits, double[] fix, int faults) {
    double total = 0;
    for (int i = 0; faults >> i != 0; i++) {
      Component child = visits.get(i).component();
      boolean broken = (faults >> i & 1) != 0;
      total +=
          switch (visits.get(i).action()) {
            case REPLACE -> child.replaceCost().orElseThrow();
            case INSPECT -> child.inspectCost().orElseThrow() + (broken ? fix[i] : 0);
            // Repairing a working child is a fault in the plan.
            case REPAIR -> broken ? fix[i] : Double.NaN;
          };
    }
    return total;
  }

  public static double probability(Component component) {
    if (!component.isAssembly()) {
      return component.failureProbability();
    }
    return -Math.expm1(
            component.children().stream()
                .mapToDouble(child -> child.quantity() * Math.log1p(-probability(child)))
                .sum())
        + 0.0;
  }

  private static List<Component> suspects(Component assembly) {
    return assembly.children().stream()
        .filter(child -> probability(child) > 0)
        .flatMap(child -> Collections.nCopies(child.quantity(), child).stream())
        .toList();
  }

  static double anyBroken(double[] p, int set) {
    double logOk = 0;
    for (int i = 0; i < p.length; i++) {
      logOk += (set >> i & 1) != 0 ? Math.log1p(-p[i]) : 0;
    }
    return -Math.expm1(logOk);
  }
}
