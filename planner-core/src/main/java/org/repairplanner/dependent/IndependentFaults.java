package org.repairplanner.dependent;

import java.util.List;

/** Section 4. */
final class IndependentFaults extends ListedFaults {
  IndependentFaults(List<Double> probabilities) {
    super(probabilities);
  }

  @Override
  double add(double broken, double p) {
    return broken + p * (1 - broken);
  }
}
