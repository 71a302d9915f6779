package org.repairplanner.bench.workload;

import java.util.Arrays;
import java.util.Locale;
import org.repairplanner.generator.Profile;
import org.repairplanner.generator.SystemGenerator;
import org.repairplanner.planner.RepairSystem;

/**
 * Seeded systems to cycle through. Planning one small system again and again lets the branch
 * predictor learn it, which flatters every method that branches.
 */
final class Pool {
  private static final int NODES = 1 << 16;
  private static final int SYSTEMS = 4;

  /** Past this size, one system is all that a fork's heap and set-up time allow. */
  private static final int LARGE = 500_000;

  final RepairSystem[] systems;
  private int next;

  Pool(String profile, int branching, int depth) {
    SystemGenerator generator = generator(profile, branching, depth);
    RepairSystem first = generator.generate(0);
    int count =
        first.size() > LARGE ? 1 : Math.max(SYSTEMS, (NODES + first.size() - 1) / first.size());
    systems = new RepairSystem[count];
    Arrays.setAll(systems, seed -> seed == 0 ? first : generator.generate(seed));
  }

  static SystemGenerator generator(String profile, int branching, int depth) {
    return SystemGenerator.of(branching, depth, Profile.valueOf(profile.toUpperCase(Locale.ROOT)));
  }

  RepairSystem next() {
    next = next + 1 < systems.length ? next + 1 : 0;
    return systems[next];
  }
}
