package org.repairplanner.bench.steady;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.repairplanner.bench.host.Affinity;

/**
 * Holds a warm fork back until it has a quiet CPU. On a shared machine one CPU can be slowed for
 * minutes while the next is quiet, and the operating system cannot see it.
 *
 * <p>A fork of a suite talks to its runner in lines, on the local port that a property names. It
 * says {@link #WAITING} with its calm so far, and sleeps until it is told the highest contention at
 * which it may go on. At its end it sends its {@link ForkFacts}. With plain JMH nobody listens, and
 * it never waits.
 */
public final class QuietCpu {
  public static final String PORT_PROPERTY = "bench.port";
  public static final String WAITING = "waiting ";

  /** Each candidate costs 10 ms or so at every search. */
  private static final int CANDIDATES = 4;

  /** A fork searches the CPUs so often before it lets the runner use the time. */
  private static final int SEARCHES = 4;

  private final Yardstick yardstick;
  private final @Nullable Socket runner;
  private List<Integer> cpus;
  private double limit = Double.POSITIVE_INFINITY;

  /** Only a fork that works on the calling thread alone may be tied to one CPU. */
  QuietCpu(Yardstick yardstick, boolean mayPin) throws IOException {
    this.yardstick = yardstick;
    Integer port = Integer.getInteger(PORT_PROPERTY);
    runner = port == null ? null : new Socket(InetAddress.getLoopbackAddress(), port);
    // The last ones, since the first tends to take the interrupts.
    List<Integer> allowed = mayPin ? Affinity.allowedCpus() : List.of();
    cpus = allowed.subList(Math.max(0, allowed.size() - CANDIDATES), allowed.size());
  }

  /** Returns once the runner has let this fork go on, and the yardstick has found it a CPU. */
  void awaitTurn() throws IOException {
    do {
      yardstick.read();
      if (runner != null) {
        send(WAITING + yardstick.calm());
        String answer =
            new BufferedReader(new InputStreamReader(runner.getInputStream(), UTF_8)).readLine();
        limit = Double.parseDouble(requireNonNull(answer, "the runner has gone"));
        // JMH interrupts an iteration that outlasts its timeout, as a waiting one may.
        Thread.interrupted();
      }
    } while (!search());
  }

  /** After an iteration: if a neighbour has come, and more quiet ones are needed, finds another. */
  void keepQuiet(int iterations) throws IOException {
    if (yardstick.latest() > limit && yardstick.needsMore(iterations, limit) && !search()) {
      awaitTurn();
    }
  }

  /** Leaves the calling thread on the quietest CPU, and says whether that is quiet enough. */
  private boolean search() {
    for (int search = 0; search < SEARCHES; search++) {
      int quietest = -1;
      double least = Double.POSITIVE_INFINITY;
      for (int cpu : cpus.size() < 2 ? List.<Integer>of() : cpus) {
        if (!Affinity.pinThisThread(cpu)) {
          cpus = List.of();
          break;
        }
        if (yardstick.read() < least) {
          least = yardstick.latest();
          quietest = cpu;
        }
      }
      if (quietest >= 0) {
        Affinity.pinThisThread(quietest);
      }
      if (yardstick.read() <= limit) {
        return true;
      }
    }
    return false;
  }

  void send(String line) throws IOException {
    if (runner != null) {
      runner.getOutputStream().write((line + "\n").getBytes(UTF_8));
    }
  }

  void close() throws IOException {
    if (runner != null) {
      runner.close();
    }
  }
}
