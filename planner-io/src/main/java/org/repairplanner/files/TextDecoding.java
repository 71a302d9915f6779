package org.repairplanner.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the encoding of a text file, and decodes it. */
public final class TextDecoding {
  /** Bytes that can be read more than once. */
  public interface Bytes {
    InputStream open() throws IOException;
  }

  /**
   * How some bytes are to be read.
   *
   * @param guessed whether nothing in the bytes declares or proves it
   */
  public record Encoding(Charset charset, boolean guessed) {
    /** Whether it is UTF-8 but for some bytes, which are read as Windows-1252. */
    public boolean isPatched() {
      return guessed && charset.equals(UTF_8);
    }
  }

  /** The bytes have NULs, and not in the pattern of UTF-16. */
  public static final class NotText extends IOException {
    NotText() {
      super("it has NUL bytes");
    }
  }

  private static final char BYTE_ORDER_MARK = '\ufeff';
  private static final int LOOKED_AT = 512;
  private static final int SAMPLE = 1 << 16;
  private static final Pattern XML_DECLARATION =
      Pattern.compile("^<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.:-]+)");

  private TextDecoding() {}

  /**
   * A byte-order mark wins, then the user's choice, then an XML declaration. Failing those it is
   * UTF-16 if every other byte is zero, UTF-8 if it is mostly valid as that, and otherwise the
   * likeliest legacy code page.
   */
  public static Encoding detect(Bytes bytes, @Nullable Charset chosen) throws IOException {
    byte[] head;
    try (InputStream in = bytes.open()) {
      head = in.readNBytes(LOOKED_AT);
    }
    Charset shown = shownBy(head, chosen);
    boolean markedAsUtf8 = head.length >= 3 && head[0] == (byte) 0xef && head[1] == (byte) 0xbb;
    return shown != null && !markedAsUtf8
        ? new Encoding(shown, false)
        : byContent(bytes, markedAsUtf8);
  }

  /** The text without its byte-order mark. Bytes that the encoding does not have are an error. */
  public static Reader open(Bytes bytes, Encoding encoding) throws IOException {
    PushbackReader reader =
        new PushbackReader(
            encoding.isPatched()
                ? new PatchedUtf8(bytes.open())
                : new InputStreamReader(bytes.open(), encoding.charset.newDecoder()));
    try {
      int first = reader.read();
      if (first >= 0 && first != BYTE_ORDER_MARK) {
        reader.unread(first);
      }
      return reader;
    } catch (IOException e) {
      reader.close();
      throw e;
    }
  }

  /** All of the text that {@link #open} gives. */
  public static String read(Bytes bytes, Encoding encoding) throws IOException {
    try (Reader reader = open(bytes, encoding)) {
      StringWriter text = new StringWriter();
      reader.transferTo(text);
      return text.toString();
    }
  }

  private static @Nullable Charset shownBy(byte[] head, @Nullable Charset chosen) throws NotText {
    String start = new String(head, StandardCharsets.ISO_8859_1);
    if (start.startsWith("\u00ff\u00fe\0\0") || start.startsWith("\0\0\u00fe\u00ff")) {
      return Charset.forName(head[0] == 0 ? "UTF-32BE" : "UTF-32LE");
    }
    if (start.startsWith("\u00ff\u00fe") || start.startsWith("\u00fe\u00ff")) {
      return StandardCharsets.UTF_16;
    }
    if (start.startsWith("\u00ef\u00bb\u00bf")) {
      return UTF_8;
    }
    if (chosen != null) {
      return chosen;
    }
    if (start.indexOf(0) >= 0) {
      return withoutMark(head);
    }
    Matcher declared = XML_DECLARATION.matcher(start);
    if (declared.find()
        && Charset.isSupported(declared.group(1))
        && !declared.group(1).matches("(?i)utf.*|us-ascii")) {
      return Charset.forName(declared.group(1));
    }
    return null;
  }

  private static Charset withoutMark(byte[] head) throws NotText {
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) < head.length / 4) {
      throw new NotText();
    }
    return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }

  private static Encoding byContent(Bytes bytes, boolean markedAsUtf8) throws IOException {
    try (PatchedUtf8 text = new PatchedUtf8(bytes.open())) {
      text.transferTo(Writer.nullWriter());
      return text.strays() == 0 || markedAsUtf8 || pastAscii(bytes) >= 2 * text.strays()
          ? new Encoding(UTF_8, text.strays() > 0)
          : new Encoding(CodePages.guess(sample(bytes)), true);
    }
  }

  /** How many characters are not ASCII, valid or stray. */
  private static long pastAscii(Bytes bytes) throws IOException {
    try (PatchedUtf8 text = new PatchedUtf8(bytes.open())) {
      char[] buffer = new char[SAMPLE];
      long found = 0;
      for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
        for (int i = 0; i < count; i++) {
          found += buffer[i] >= 0x80 ? 1 : 0;
        }
      }
      return found;
    }
  }

  /**
   * The first different words that are not all ASCII. No code page has a space or a comma inside a
   * letter.
   */
  private static byte[] sample(Bytes bytes) throws IOException {
    ByteBuffer sample = ByteBuffer.allocate(SAMPLE);
    int wordStart = 0;
    Set<String> seen = new HashSet<>();
    try (InputStream in = new BufferedInputStream(bytes.open())) {
      boolean foreign = false;
      for (int next = in.read(); next >= 0 && sample.hasRemaining(); next = in.read()) {
        sample.put((byte) next);
        foreign |= next >= 0x80;
        if (next < '0') {
          boolean keeps =
              foreign
                  && seen.add(
                      new String(
                          sample.array(),
                          wordStart,
                          sample.position() - wordStart,
                          StandardCharsets.ISO_8859_1));
          wordStart = keeps ? sample.position() : wordStart;
          sample.position(wordStart);
          foreign = false;
        }
      }
    }
    return Arrays.copyOf(
        sample.array(), sample.hasRemaining() || wordStart == 0 ? sample.position() : wordStart);
  }
}
