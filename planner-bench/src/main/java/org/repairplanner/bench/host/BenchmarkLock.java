package org.repairplanner.bench.host;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * JMH's machine-wide lock, held for a whole run. JMH itself would let go of it between our forks,
 * and another benchmark could slip in.
 */
final class BenchmarkLock implements AutoCloseable {
  private final FileChannel channel;

  BenchmarkLock() throws IOException {
    // Tests name another file, since two of their JVMs run at once.
    this(
        Path.of(
            System.getProperty("java.io.tmpdir"), System.getProperty("bench.lock", "jmh.lock")));
    System.setProperty("jmh.ignoreLock", "true");
  }

  BenchmarkLock(Path file) throws IOException {
    channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    if (!tryLock()) {
      channel.close();
      throw new BenchException(
          "another benchmark run holds JMH's lock, "
              + file
              + ". Two at once would spoil each other's times: wait for it, or stop it");
    }
    // As JMH does, so that other users of the machine can take the lock later.
    file.toFile().setWritable(true, false);
  }

  private boolean tryLock() throws IOException {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException heldInThisJvm) {
      return false;
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
