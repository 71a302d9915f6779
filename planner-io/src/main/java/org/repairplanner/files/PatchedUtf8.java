package org.repairplanner.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;

/** UTF-8 in which some bytes are not: those are read as Windows-1252, and counted. */
final class PatchedUtf8 extends Reader {
  private final InputStream in;
  private final CharsetDecoder decoder = UTF_8.newDecoder();
  private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).flip();
  private final CharBuffer chars = CharBuffer.allocate(1 << 16).flip();
  private boolean ended;
  private long strays;

  PatchedUtf8(InputStream in) {
    this.in = in;
  }

  /** How many bytes so far were not UTF-8. */
  long strays() {
    return strays;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    while (!chars.hasRemaining()) {
      if (ended) {
        return -1;
      }
      fill();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(buffer, offset, count);
    return count;
  }

  /** No byte gives more than one character, so there is always room. */
  private void fill() throws IOException {
    bytes.compact();
    int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
    ended = count < 0;
    bytes.position(bytes.position() + Math.max(0, count)).flip();
    chars.clear();
    while (decoder.decode(bytes, chars, ended).isError()) {
      chars.put(new String(new byte[] {bytes.get()}, CodePages.WESTERN));
      strays++;
    }
    chars.flip();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
