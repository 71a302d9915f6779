package org.repairplanner.engine.run;

import java.util.Arrays;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntSupplier;

/** Shares numbered jobs among the caller's thread and the common pool's. */
final class Threads {
  private Threads() {}

  /**
   * Runs the worker on each of so many threads. It takes numbers from the supplier, each of which
   * is given out once, until it gets one that is past its last job.
   */
  static void share(int threads, int from, Consumer<IntSupplier> worker) {
    AtomicInteger next = new AtomicInteger(from);
    ForkJoinTask<?>[] tasks = new ForkJoinTask<?>[threads];
    Arrays.setAll(tasks, i -> ForkJoinTask.adapt(() -> worker.accept(next::getAndIncrement)));
    ForkJoinTask.invokeAll(tasks);
  }
}
