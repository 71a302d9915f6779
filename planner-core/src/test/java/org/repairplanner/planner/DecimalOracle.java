package org.repairplanner.planner;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntFunction;

/**
 * The costs of one assembly of parts in decimal arithmetic, which can neither overflow nor
 * underflow. It tries every last suspect and every count of inspected copies, sorted by Equation 9,
 * with no screening and no bound.
 */
public final class DecimalOracle {
  private static final MathContext DIGITS = new MathContext(30);

  /** The closed form for n copies cancels twice, each time by up to 300 digits. */
  private static final MathContext CLOSED_FORM = new MathContext(660);

  /**
   * A kind with more copies than this gets its count by ternary search, since the cost is convex in
   * it.
   */
  private static final int ENUMERATED = 50;

  private record Kind(double p, OptionalDouble replace, OptionalDouble inspect, double fix) {
    static Kind of(Component part) {
      return new Kind(
          part.failureProbability(),
          part.replaceCost(),
          part.inspectCost(),
          part.repairCost().orElseGet(() -> part.replaceCost().orElseThrow()));
    }
  }

  /** Some copies in a row: they cost {@code base + slope·F}, and one is broken with {@code any}. */
  private record Run(BigDecimal key, BigDecimal base, BigDecimal slope, BigDecimal any) {}

  private final Map<Kind, Integer> copies = new LinkedHashMap<>();
  private final Map<List<Object>, Run> runs = new HashMap<>();

  public DecimalOracle(RepairSystem system) {
    for (Component part : system.root().children()) {
      if (part.failureProbability() > 0) {
        copies.merge(Kind.of(part), part.quantity(), Integer::sum);
      }
    }
  }

  /** What these steps cost, given a fault. */
  double price(List<Step> steps) {
    return cost(steps.stream()
            .map(step -> run(Kind.of(step.component()), step.action(), step.count()))
            .toList())
        .doubleValue();
  }

  public double optimum(boolean deduce) {
    List<Kind> kinds = List.copyOf(copies.keySet());
    BigDecimal best = least(kinds, new ArrayList<>(), null);
    for (Kind last : deduce ? kinds : List.<Kind>of()) {
      best = best.min(least(kinds, new ArrayList<>(), last));
    }
    return best.doubleValue();
  }

  private BigDecimal least(List<Kind> kinds, List<Run> chosen, Kind last) {
    if (kinds.isEmpty()) {
      List<Run> order = new ArrayList<>(chosen);
      order.sort(Comparator.comparing(Run::key));
      if (last != null) {
        order.add(run(last, Action.REPAIR, 1));
      }
      return cost(order);
    }
    Kind kind = kinds.get(kinds.size() - 1);
    int total = copies.get(kind) - (kind.equals(last) ? 1 : 0);
    IntFunction<BigDecimal> withInspected =
        inspected -> {
          List<Run> more = new ArrayList<>(chosen);
          if (inspected > 0) {
            more.add(run(kind, Action.INSPECT, inspected));
          }
          if (inspected < total) {
            more.add(run(kind, Action.REPLACE, total - inspected));
          }
          return least(kinds.subList(0, kinds.size() - 1), more, last);
        };
    int low = kind.replace.isEmpty() ? total : 0;
    int high = kind.inspect.isEmpty() ? 0 : total;
    // Only the innermost choice is convex, so a numerous kind must be the first.
    while (high - low > ENUMERATED && kinds.size() == 1) {
      int third = (high - low) / 3;
      if (withInspected.apply(low + third).compareTo(withInspected.apply(high - third)) <= 0) {
        high -= third;
      } else {
        low += third;
      }
    }
    BigDecimal best = withInspected.apply(low);
    for (int inspected = low + 1; inspected <= high; inspected++) {
      best = best.min(withInspected.apply(inspected));
    }
    return best;
  }

  private static BigDecimal cost(List<Run> order) {
    BigDecimal later = ZERO;
    BigDecimal cost = ZERO;
    for (int i = order.size() - 1; i >= 0; i--) {
      Run run = order.get(i);
      cost = cost.add(run.base, DIGITS).add(run.slope.multiply(later, DIGITS), DIGITS);
      later = later.add(run.any.multiply(ONE.subtract(later, DIGITS), DIGITS), DIGITS);
    }
    return later.signum() == 0 ? ZERO : cost.divide(later, DIGITS);
  }

  private Run run(Kind kind, Action action, int count) {
    return runs.computeIfAbsent(
        List.of(kind, action, count), key -> closedForm(kind, action, count));
  }

  private static Run closedForm(Kind kind, Action action, int count) {
    BigDecimal p = new BigDecimal(kind.p, DIGITS);
    BigDecimal q = ONE.subtract(p);
    BigDecimal n = BigDecimal.valueOf(count);
    // Past this, q^n is below every digit that is kept, and its exponent could overflow an int.
    boolean sure = count * Math.log1p(-kind.p) < -2000;
    BigDecimal any = sure ? ONE : ONE.subtract(q.pow(count, CLOSED_FORM), CLOSED_FORM);
    BigDecimal passed = q.multiply(any).divide(p, CLOSED_FORM);
    BigDecimal visit =
        new BigDecimal(
            switch (action) {
              case REPLACE -> kind.replace.orElseThrow();
              case INSPECT -> kind.inspect.orElseThrow();
              case REPAIR -> 0;
            },
            DIGITS);
    BigDecimal fixing =
        action == Action.REPLACE
            ? ZERO
            : new BigDecimal(Math.min(kind.fix, kind.replace.orElse(kind.fix)), DIGITS)
                .multiply(p)
                .multiply(n);
    return new Run(
        visit.multiply(q).divide(p, DIGITS),
        visit.multiply(n.subtract(passed, DIGITS)).add(fixing, DIGITS),
        visit.multiply(passed, DIGITS),
        any.round(DIGITS));
  }
}
