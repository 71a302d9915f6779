package org.repairplanner.bench.suite;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.results.BenchmarkResult;
import org.repairplanner.bench.host.BenchException;
import org.repairplanner.bench.steady.ForkFacts;
import org.repairplanner.bench.steady.QuietCpu;

/** The runner's end of a fork that JMH is running. {@link QuietCpu} is the other. */
final class WarmFork implements QuietSpells.Candidate {
  private final ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
  private final CompletableFuture<BenchmarkResult> result;
  private @Nullable Socket fork;
  private @Nullable BufferedReader lines;
  private String facts = "";
  private double calm = Double.POSITIVE_INFINITY;

  /** Starts JMH on a thread of its own, with the port that its fork is to call. */
  WarmFork(IntFunction<BenchmarkResult> jmh) throws IOException {
    result =
        CompletableFuture.supplyAsync(
            () -> {
              try (server) {
                return jmh.apply(server.getLocalPort());
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            },
            task -> new Thread(task).start());
  }

  @Override
  public void release(double limit) throws IOException {
    if (fork != null) {
      fork.getOutputStream().write((limit + "\n").getBytes(UTF_8));
    }
  }

  /** With JMH's own warm-up forks and trials, several callers come in turn. The last one counts. */
  @Override
  public Optional<Fork> await() {
    while (!server.isClosed()) {
      try {
        String line = lines == null ? null : lines.readLine();
        if (line == null) {
          hangUp();
          fork = server.accept();
          lines = new BufferedReader(new InputStreamReader(fork.getInputStream(), UTF_8));
        } else if (line.startsWith(QuietCpu.WAITING)) {
          calm = Double.parseDouble(line.substring(QuietCpu.WAITING.length()));
          return Optional.empty();
        } else {
          facts = line;
        }
      } catch (IOException ended) {
        // JMH's result says whether that was a failure.
        lines = null;
      }
    }
    try {
      BenchmarkResult measured = result.join();
      // The last line may have come as JMH ended.
      String last = lines == null ? facts : lines.lines().reduce(facts, (before, line) -> line);
      return Optional.of(new Fork(measured, ForkFacts.parse(last)));
    } catch (CompletionException e) {
      throw e.getCause() instanceof BenchException failure ? failure : e;
    }
  }

  @Override
  public double calm() {
    return calm;
  }

  /** A fork that still waits then fails, and ends. */
  @Override
  public void close() throws IOException {
    server.close();
    hangUp();
  }

  private void hangUp() throws IOException {
    if (fork != null) {
      fork.close();
    }
  }
}
