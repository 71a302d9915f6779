package org.repairplanner.bench.steady;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.function.LongSupplier;
import org.openjdk.jmh.annotations.CompilerControl;

/**
 * Two fixed loops, timed around every iteration, that show the state of the machine whatever the
 * code under test does.
 *
 * <p>The first is one chain of dependent multiplications. It leaves most of a core unused, so its
 * time follows the clock rate alone. The second keeps every integer unit busy, and takes up to half
 * as long again while a neighbour runs on the core's other hardware thread. Neither touches memory.
 *
 * <p>Saved results hold the first loop's time, so changing it makes them incomparable.
 */
final class Yardstick {
  private static final int CHAIN_STEPS = 20_000;
  private static final int WIDE_STEPS = 100_000;

  /**
   * Timings of the chain on each side of the first iteration. A slow benchmark has no other
   * iteration, and an interrupt in each of two lone timings would pass for a slow clock.
   */
  private static final int FIRST_CHAINS = 30;

  private final LongSupplier nanos;
  private final DoubleArrayList wideTimes = new DoubleArrayList();
  private long leastChain = Long.MAX_VALUE;
  private long value = 3;

  /** Has both loops compiled, through many short calls. */
  Yardstick(LongSupplier nanos) {
    this.nanos = nanos;
    for (int call = 0; call < 20_000; call++) {
      value = wide(chain(value, 100), 100);
    }
  }

  /** Call once before each iteration and once after it. */
  void read() {
    int chains = wideTimes.size() < 2 ? FIRST_CHAINS : 1;
    long start = nanos.getAsLong();
    for (int i = 0; i < chains; i++) {
      value = chain(value, CHAIN_STEPS);
      long end = nanos.getAsLong();
      leastChain = Math.min(leastChain, end - start);
      start = end;
    }
    value = wide(value, WIDE_STEPS);
    wideTimes.add((double) (nanos.getAsLong() - start));
  }

  /** The nanoseconds that about a millisecond of the wide loop takes now. It is not recorded. */
  long sample() {
    long start = nanos.getAsLong();
    value = wide(value, 10 * WIDE_STEPS);
    return nanos.getAsLong() - start;
  }

  boolean wasRead() {
    return !wideTimes.isEmpty();
  }

  /** The least time of the chain, in nanoseconds. */
  double clock() {
    return (double) leastChain;
  }

  /**
   * The wide loop's time over the chain's, for the quietest quarter of the iterations. Each counts
   * with the worse of its two readings.
   */
  double contention() {
    double[] iterations = new double[wideTimes.size() / 2];
    Arrays.setAll(
        iterations, i -> Math.max(wideTimes.getDouble(2 * i), wideTimes.getDouble(2 * i + 1)));
    Arrays.sort(iterations);
    return iterations[iterations.length / 4] / clock();
  }

  @CompilerControl(CompilerControl.Mode.DONT_INLINE)
  private static long chain(long seed, int steps) {
    long x = seed;
    for (int i = 0; i < steps; i++) {
      x = x * x + 12_345;
    }
    return x;
  }

  @CompilerControl(CompilerControl.Mode.DONT_INLINE)
  private static long wide(long seed, int steps) {
    long a = seed;
    long b = seed + 1;
    long c = seed + 2;
    long d = seed + 3;
    long e = seed + 4;
    long f = seed + 5;
    for (int i = 0; i < steps; i++) {
      a = (a ^ i) + 3;
      b = (b ^ i) + 5;
      c = (c ^ i) + 7;
      d = (d ^ i) + 9;
      e = (e ^ i) + 11;
      f = (f ^ i) + 13;
    }
    return a + b + c + d + e + f;
  }
}
