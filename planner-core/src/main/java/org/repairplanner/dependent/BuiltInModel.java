package org.repairplanner.dependent;

import java.util.BitSet;
import java.util.Collection;

/**
 * A model with the extra knowledge that planning can use. Each works with the probability that
 * something is broken, which keeps its digits when faults are rare.
 */
abstract class BuiltInModel implements FaultModel {
  static final double SUM_TOLERANCE = 1e-9;

  /** Gives any model these methods. */
  static BuiltInModel of(FaultModel model) {
    if (model instanceof BuiltInModel builtIn) {
      return builtIn;
    }
    return new BuiltInModel() {
      @Override
      public int size() {
        return model.size();
      }

      @Override
      double anyBroken(BitSet components) {
        return model.probabilityAnyBroken((BitSet) components.clone());
      }
    };
  }

  static double[] checkedProbabilities(Collection<Double> probabilities) {
    double[] values = probabilities.stream().mapToDouble(p -> p).toArray();
    for (double p : values) {
      if (!(p >= 0 && p <= 1)) {
        throw new IllegalArgumentException("a probability is outside [0, 1]: " + p);
      }
    }
    return values;
  }

  abstract double anyBroken(BitSet components);

  /** Whether sorting by its keys gives the best order. */
  boolean isSolvedBySorting() {
    return false;
  }

  /** The key of a component is its cost times this, over p. */
  double keyFactor(double p) {
    return 1 - p;
  }

  /** The probability that one component is broken. */
  double marginal(int component) {
    BitSet one = new BitSet();
    one.set(component);
    return anyBroken(one);
  }

  /** For each place in an order: the probability that something from there on is broken. */
  double[] reached(int[] order) {
    FaultQuestions questions = questions();
    double[] reached = new double[order.length];
    BitSet rest = new BitSet();
    for (int place = order.length - 1; place >= 0; place--) {
      rest.set(order[place]);
      reached[place] = questions.anyBroken(rest);
    }
    return reached;
  }

  /** About how many arithmetic steps {@link #reached} takes. */
  double pricingWork() {
    return (double) size() * (double) queryWork();
  }

  /** The same for {@link #anyBroken}. */
  long queryWork() {
    return size();
  }

  FaultQuestions questions() {
    return new FaultQuestions() {
      private long asked;

      @Override
      public double anyBroken(BitSet components) {
        asked++;
        return BuiltInModel.this.anyBroken(components);
      }

      @Override
      public long work() {
        return asked * queryWork();
      }
    };
  }

  /** For a model that the programme over subsets can take. */
  SubsetTable allSubsets() {
    return new SubsetTable(
        Math.scalb((double) queryWork(), size()),
        () -> {
          double[] table = new double[1 << size()];
          for (int set = 1; set < table.length; set++) {
            table[set] = anyBroken(BitSet.valueOf(new long[] {set}));
          }
          return table;
        });
  }

  @Override
  public final double probabilityAllOk(BitSet components) {
    return 1 - probabilityAnyBroken(components);
  }

  @Override
  public final double probabilityAnyBroken(BitSet components) {
    if (components.length() > size()) {
      throw new IllegalArgumentException("there is no component " + (components.length() - 1));
    }
    return Math.min(1, anyBroken(components));
  }
}
