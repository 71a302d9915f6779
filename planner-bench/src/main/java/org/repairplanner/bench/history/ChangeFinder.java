package org.repairplanner.bench.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.statistics.descriptive.Median;
import org.jspecify.annotations.Nullable;

/**
 * Finds the changes among observations that are all comparable.
 *
 * <ol>
 *   <li>Lone outliers are set aside, since one bad run would make two steps.
 *   <li>A plain step is taken as measured: two neighbours that their errors tell apart. A real
 *       series is short and full of these, and no fit could tell them from scatter.
 *   <li>Neighbours do not show a loss of 1% at every commit. So each stretch between plain steps is
 *       cut into level and sloping {@link Piece}s. A jump between pieces that reaches the threshold
 *       is a step too. Slopes and smaller jumps that go one way add up, and are a drift once they
 *       reach it.
 * </ol>
 */
final class ChangeFinder {
  /** Runs of equal code differ by about this much more than their intervals say. */
  private static final double LEAST_NOISE = 0.01;

  /** More scatter than this is taken for real changes, as in a series of only such commits. */
  private static final double MOST_NOISE = 0.05;

  /** In fewer observations, real steps would pass for noise. */
  private static final int ENOUGH = 20;

  /** Two values are apart from this many standard errors of their difference. */
  private static final double APART = 3;

  /** Within this many, a value has come back to an earlier one. */
  private static final double BACK = 2;

  final List<Observation> outliers = new ArrayList<>();
  final List<Shift> shifts = new ArrayList<>();

  private final List<Observation> kept = new ArrayList<>();
  private final double least;
  private final double noise;

  /** The small moves so far that go one way. */
  private @Nullable Shift drift;

  /** The observations are in order, one for each place. The threshold is a fraction. */
  ChangeFinder(List<Observation> observations, double threshold) {
    least = Math.log1p(threshold);
    noise = noise(observations);
    setOutliersAside(observations);
    double[] logs = kept.stream().mapToDouble(Observation::log).toArray();
    double[] variances = kept.stream().mapToDouble(this::variance).toArray();
    int first = 0;
    for (int end = 1; end <= kept.size(); end++) {
      if (end == kept.size() || isPlainStep(end)) {
        follow(Piece.fit(logs, variances, first, end));
        first = end;
        if (end < kept.size()) {
          shifts.add(shift(end - 1, end, logs[end] - logs[end - 1], false));
        }
      }
    }
  }

  /**
   * Whether the value at this index is apart from the one before, by the threshold too, and neither
   * of them is a lone excursion. A loss at the newest value always counts, as nothing shows yet
   * that it is not real.
   */
  private boolean isPlainStep(int index) {
    Observation before = kept.get(index - 1);
    Observation own = kept.get(index);
    double rise = own.log() - before.log();
    // A long series offers noise more places, and gives the fit more to go on.
    double apart = kept.size() < ENOUGH ? APART : 2 * APART;
    if (Math.abs(rise) < Math.max(least, apart * errorOfDifference(before, own))) {
      return false;
    }
    boolean newest = index + 1 == kept.size();
    return (newest || !isBack(before, kept.get(index + 1)))
        && (index < 2 || (newest && rise > 0) || !isBack(kept.get(index - 2), own));
  }

  private boolean isBack(Observation earlier, Observation later) {
    return Math.abs(later.log() - earlier.log()) < BACK * errorOfDifference(earlier, later);
  }

  private double errorOfDifference(Observation a, Observation b) {
    return Math.sqrt(variance(a) + variance(b));
  }

  private void follow(List<Piece> pieces) {
    Piece previous = null;
    for (Piece piece : pieces) {
      if (previous != null) {
        jump(previous, piece);
      }
      if (!piece.isLevel()) {
        creep(shift(piece.first(), piece.last(), piece.end() - piece.start(), true));
      }
      previous = piece;
    }
    endDrift();
  }

  /**
   * The scatter that the stated errors do not explain. It comes from the median deviation of the
   * differences between neighbours, which neither a few steps nor a drift can raise.
   */
  private static double noise(List<Observation> all) {
    if (all.size() < ENOUGH) {
      return LEAST_NOISE;
    }
    double[] differences = new double[all.size() - 1];
    Arrays.setAll(differences, i -> all.get(i + 1).log() - all.get(i).log());
    double usual = median(DoubleStream.of(differences));
    // For normal noise, the median deviation of a difference is 0.954 standard deviations.
    double scatter = median(DoubleStream.of(differences).map(d -> Math.abs(d - usual))) / 0.954;
    double stated = median(all.stream().mapToDouble(Observation::error));
    double unexplained = Math.sqrt(Math.max(0, scatter * scatter - stated * stated));
    return Math.min(MOST_NOISE, Math.max(LEAST_NOISE, unexplained));
  }

  private static double median(DoubleStream values) {
    return Median.withDefaults().evaluate(values.toArray());
  }

  private double variance(Observation observation) {
    return observation.error() * observation.error() + noise * noise;
  }

  /**
   * An outlier is far above both of its neighbours, and they are much closer to each other. A
   * disturbance only adds time, so a lone low value is a gain that the next commit lost.
   */
  private void setOutliersAside(List<Observation> all) {
    for (int i = 0; i < all.size(); i++) {
      Observation own = all.get(i);
      boolean outlier = false;
      if (i > 0 && i + 1 < all.size()) {
        double before = kept.get(kept.size() - 1).log();
        double after = all.get(i + 1).log();
        double gap = own.log() - Math.max(before, after);
        outlier = gap > APART * errorOfDifference(own, own) && Math.abs(after - before) < gap / 2;
      }
      (outlier ? outliers : kept).add(own);
    }
  }

  private void jump(Piece before, Piece after) {
    Shift jump = shift(before.last(), after.first(), after.start() - before.end(), false);
    if (Math.abs(jump.log()) >= least) {
      endDrift();
      shifts.add(jump);
    } else if (drift != null && !(before.isLevel() && after.isLevel())) {
      // Pieces need not meet, so a small jump beside a slope is part of it, whichever way it goes.
      drift = new Shift(drift.from(), jump.to(), drift.log() + jump.log(), true);
    } else {
      creep(jump);
    }
  }

  private void creep(Shift move) {
    if (drift != null && drift.log() * move.log() > 0) {
      drift = new Shift(drift.from(), move.to(), drift.log() + move.log(), true);
    } else {
      endDrift();
      drift = move;
    }
  }

  private void endDrift() {
    if (drift != null && Math.abs(drift.log()) >= least) {
      shifts.add(drift);
    }
    drift = null;
  }

  private Shift shift(int from, int to, double log, boolean gradual) {
    return new Shift(kept.get(from), kept.get(to), log, gradual);
  }
}
