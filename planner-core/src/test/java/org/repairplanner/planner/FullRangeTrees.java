package org.repairplanner.planner;

import java.util.SplittableRandom;

/**
 * Seeded trees with phantoms, seals, copies and twin subassemblies, and values from the whole
 * documented range. An assembly costs about what its parts do, so that the best cut is not plain.
 */
final class FullRangeTrees {
  private static final double[] EDGES = {0, 1e-300, 1e-30, 1e-17, 1 - 1e-15, 1};

  /** Leaves room for an assembly's cost, which the oracle passes on as a part's. */
  private static final double DEAREST = 1e19;

  private final SystemBuilder builder = RepairSystem.builder().add("r");
  private final double costLevel;
  private final double rarity;
  private final double oddShare;
  private final double spread;
  private final double[] centres;
  private final double sealedShare;
  private final double dearest;
  private final int maxQuantity;

  private FullRangeTrees(SplittableRandom random, boolean seals, int maxQuantity) {
    costLevel =
        random.nextInt(4) > 0 ? 1 : logUniform(random, random.nextBoolean() ? -30 : -320, 28);
    rarity = random.nextInt(4) > 0 ? 1 : logUniform(random, random.nextBoolean() ? -4 : -300, 0);
    oddShare = new double[] {0, 0.1, 0.3, 0.7}[random.nextInt(4)];
    spread = new double[] {1, 1, 0.03, 1e-6, 1e-13}[random.nextInt(5)];
    centres = random.doubles(6).toArray();
    sealedShare = seals && random.nextBoolean() ? 0.25 : 0;
    dearest = maxQuantity == 0 ? 1e30 : DEAREST;
    this.maxQuantity = maxQuantity;
  }

  /** Up to so many parts with every copy counted, which is at most 9 for the slowest oracle. */
  static RepairSystem small(long seed, int parts, boolean seals) {
    return draw(seed, parts, seals, 0);
  }

  /** Up to so many rows of parts, some with up to so many copies besides. */
  static RepairSystem large(long seed, int parts, int maxQuantity) {
    return draw(seed, parts, true, maxQuantity);
  }

  private static RepairSystem draw(long seed, int parts, boolean seals, int maxQuantity) {
    SplittableRandom random = new SplittableRandom(seed);
    FullRangeTrees trees = new FullRangeTrees(random, seals, maxQuantity);
    trees.addChildren(random, "r", parts - random.nextInt(parts / 2), 0);
    return trees.builder.build();
  }

  /** Returns what the children cost to replace together. */
  private double addChildren(SplittableRandom random, String parent, int parts, int depth) {
    double total = 0;
    for (int left = parts, count = 0; left > 0; ) {
      int size = depth == 4 ? 1 : 1 + random.nextInt(Math.min(left, Math.max(1, 2 * parts / 3)));
      int times = random.nextInt(3) == 0 ? 1 + random.nextInt(Math.min(4, left / size)) : 1;
      boolean twins = random.nextBoolean();
      long seed = random.nextLong();
      for (int twin = 0; twin < (twins ? times : 1); twin++) {
        total +=
            add(
                new SplittableRandom(seed),
                parent + "." + count++,
                parent,
                size,
                twins ? 1 : times,
                depth);
      }
      left -= size * times;
    }
    return total;
  }

  private double add(
      SplittableRandom random, String id, String parent, int parts, int copies, int depth) {
    boolean assembly = parts > 1 || (depth < 4 && random.nextInt(6) == 0);
    int oddity = random.nextDouble() < oddShare ? random.nextInt(14) : -1;
    double replace;
    int each = 1;
    if (assembly) {
      replace = addChildren(random, id, parts, depth + 1) * near(random, 4, 0.3, 1.2);
      builder.add(id).parent(parent).quantity(copies);
      if (random.nextInt(7) == 0) {
        return replace * copies;
      }
      builder.sealed(random.nextDouble() < sealedShare);
    } else {
      int many =
          maxQuantity > 1 && random.nextInt(3) == 0
              ? (int) logUniform(random, 0, Math.log10(maxQuantity))
              : 1;
      builder.add(id).parent(parent).quantity(copies * many);
      replace = describePart(random, many, oddity);
      each = many;
    }
    replace = Math.min(replace, dearest / 2);
    double inspect =
        replace * (assembly ? near(random, 5, 0.01, 0.5) : near(random, 2, 0.05, 1.02));
    if (oddity != 0) {
      builder.replaceCost(oddity == 2 ? 0 : oddity == 3 ? extreme(random) : replace);
    }
    if (oddity != 1) {
      builder.inspectCost(
          oddity == 4
              ? 0
              : oddity == 5
                  ? extreme(random)
                  : oddity == 6 ? replace * (1 - 1e-15) : oddity == 7 ? inspect * 1e-9 : inspect);
    }
    return replace * copies * each;
  }

  /** Returns its replace cost. A rare part is often made dear enough to matter. */
  private double describePart(SplittableRandom random, int many, int oddity) {
    double p =
        rarity
            * near(random, 0, 0.02, 0.3)
            / (maxQuantity > 0 ? 3 : 1)
            / (random.nextInt(4) > 0 ? many : 1);
    double level = costLevel;
    if (random.nextDouble() < oddShare) {
      double usual = p;
      p =
          random.nextBoolean()
              ? EDGES[random.nextInt(EDGES.length)]
              : logUniform(random, random.nextBoolean() ? -40 : -300, 0);
      level *=
          p > 0 && random.nextInt(3) == 0
              ? usual / p
              : random.nextInt(4) == 0 ? logUniform(random, -60, 30) : 1;
    }
    double replace = Math.min(level, dearest / 400) * near(random, 1, 50, 150);
    builder.failureProbability(p == 0 ? 0 : Math.max(p, 1e-300));
    if (oddity == 0 || random.nextBoolean()) {
      builder.repairCost(oddity == 8 ? 0 : replace * near(random, 3, 0.1, 1.2));
    }
    return replace;
  }

  private double extreme(SplittableRandom random) {
    return random.nextBoolean() ? dearest : Math.min(dearest, logUniform(random, -320, 30));
  }

  /** Within the tree's spread of its centre for this value. A small spread makes near ties. */
  private double near(SplittableRandom random, int value, double low, double high) {
    return low + (high - low) * (centres[value] * (1 - spread) + spread * random.nextDouble());
  }

  private static double logUniform(
      SplittableRandom random, double lowExponent, double highExponent) {
    return Math.pow(10, random.nextDouble(lowExponent, highExponent));
  }
}
