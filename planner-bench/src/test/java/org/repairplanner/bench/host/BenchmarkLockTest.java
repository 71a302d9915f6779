package org.repairplanner.bench.host;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchmarkLockTest {
  @Test
  void aSecondRunIsToldWhoseLockItIs(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("jmh.lock");
    BenchmarkLock first = new BenchmarkLock(file);
    assertThatThrownBy(() -> new BenchmarkLock(file))
        .isInstanceOf(BenchException.class)
        .hasMessageContaining("another benchmark run holds JMH's lock");
    first.close();
    new BenchmarkLock(file).close();
  }
}
