package org.repairplanner.bench.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.statistics.descriptive.Median;
import org.jspecify.annotations.Nullable;

/**
 * Finds the changes among observations that are all comparable.
 *
 * <p>Comparing neighbours would miss a loss of 1% at every commit, and make two steps of one bad
 * run. So lone outliers are set aside, and the rest is cut into level and sloping {@link Piece}s. A
 * jump between pieces that reaches the threshold is a step. Slopes and smaller jumps that go one
 * way add up, and are a drift once they reach it.
 */
final class ChangeFinder {
  /** Runs of equal code differ by about this much more than their intervals say. */
  private static final double LEAST_NOISE = 0.01;

  /** More scatter than this is taken for real changes, as in a series of only such commits. */
  private static final double MOST_NOISE = 0.05;

  /** Fewer observations do not show their own noise. */
  private static final int ENOUGH = 6;

  /** A lone value is an outlier from this many standard errors. */
  private static final double OUTLYING = 3;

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
    Piece previous = null;
    for (Piece piece :
        Piece.fit(
            kept.stream().mapToDouble(Observation::log).toArray(),
            kept.stream().mapToDouble(this::variance).toArray())) {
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

  /** An outlier is far from both of its neighbours, and they are much closer to each other. */
  private void setOutliersAside(List<Observation> all) {
    for (int i = 0; i < all.size(); i++) {
      Observation own = all.get(i);
      boolean outlier = false;
      if (i > 0 && i + 1 < all.size()) {
        double before = kept.get(kept.size() - 1).log();
        double after = all.get(i + 1).log();
        double gap = Math.min(Math.abs(own.log() - before), Math.abs(own.log() - after));
        outlier =
            gap > OUTLYING * Math.sqrt(2 * variance(own)) && Math.abs(after - before) < gap / 2;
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
