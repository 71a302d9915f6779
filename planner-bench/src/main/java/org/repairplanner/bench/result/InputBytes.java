package org.repairplanner.bench.result;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.repairplanner.bench.host.BenchException;
import org.repairplanner.files.TextDecoding;

/** Gets the bytes and the text of a file of results, within the limit on its size. */
public final class InputBytes {
  public static final int MAX_BYTES = 256 << 20;

  private InputBytes() {}

  public static byte[] read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = Files.size(file) > MAX_BYTES ? null : in.readNBytes(MAX_BYTES + 1);
      if (bytes == null || bytes.length > MAX_BYTES) {
        throw new BenchException(file + ": over the limit of 256 MB");
      }
      return bytes;
    } catch (NoSuchFileException e) {
      throw new BenchException(file + ": no such file", e);
    } catch (IOException e) {
      throw new BenchException(file + ": cannot be read: " + e.getMessage(), e);
    }
  }

  /** Files that were joined have a byte-order mark at each start. */
  static String decode(String name, byte[] content) {
    TextDecoding.Bytes bytes = () -> new ByteArrayInputStream(content);
    try {
      return TextDecoding.read(bytes, TextDecoding.detect(bytes, null)).replace("\ufeff", "");
    } catch (IOException e) {
      throw new BenchException(name + ": is not text in a known encoding; save it as UTF-8", e);
    }
  }
}
