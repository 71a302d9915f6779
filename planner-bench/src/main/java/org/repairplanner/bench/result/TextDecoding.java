package org.repairplanner.bench.result;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Decodes a file by its byte-order mark; without one as UTF-16, UTF-8 or Windows-1252. */
final class TextDecoding {
  private TextDecoding() {}

  static String decode(byte[] bytes) {
    Charset charset = UTF_8;
    if (bytes.length >= 2 && (bytes[0] == (byte) 0xff || (bytes[0] != 0 && bytes[1] == 0))) {
      charset = StandardCharsets.UTF_16LE;
    } else if (bytes.length >= 2 && (bytes[0] == (byte) 0xfe || bytes[0] == 0)) {
      charset = StandardCharsets.UTF_16BE;
    }
    try {
      return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString().replace("\ufeff", "");
    } catch (CharacterCodingException e) {
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }
}
