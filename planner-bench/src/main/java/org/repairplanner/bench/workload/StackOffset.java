package org.repairplanner.bench.workload;

import java.util.concurrent.ThreadLocalRandom;
import java.util.function.DoubleSupplier;

/**
 * Runs work at a random place of the stack within a cache line.
 *
 * <p>The JVM aligns its frames to 16 bytes, and the vector kernel keeps vectors of 32 or 64 bytes
 * in its frame. Whether those straddle cache lines depends on the sizes of all frames above it.
 * These are the same in every fork of one build, and one more call anywhere can change them, so
 * more forks would only narrow an interval round that build's luck. Drawn afresh, the luck becomes
 * scatter, as in Stabilizer (Curtsinger and Berger, 2013).
 *
 * <p>{@link ForkFlags} keeps this class in the interpreter, where a {@code long} takes 16 bytes of
 * the stack.
 */
@SuppressWarnings("UnusedVariable") // The padding.
final class StackOffset {
  private StackOffset() {}

  static double run(DoubleSupplier work) {
    return switch (ThreadLocalRandom.current().nextInt(4)) {
      case 0 -> below(work);
      case 1 -> below(work, 0);
      case 2 -> below(work, 0, 0);
      default -> below(work, 0, 0, 0);
    };
  }

  private static double below(DoubleSupplier work) {
    return work.getAsDouble();
  }

  private static double below(DoubleSupplier work, long first) {
    return work.getAsDouble();
  }

  private static double below(DoubleSupplier work, long first, long second) {
    return work.getAsDouble();
  }

  private static double below(DoubleSupplier work, long first, long second, long third) {
    return work.getAsDouble();
  }
}
