package org.repairplanner.reader;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds a text file's encoding, in the one place that all readers share. */
final class Encodings {
  private static final char BYTE_ORDER_MARK = '\ufeff';
  private static final Pattern XML_DECLARATION =
      Pattern.compile("^<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.:-]+)");

  private Encodings() {}

  /**
   * A byte-order mark wins, then the user's choice, then an XML declaration. Failing those it is
   * UTF-16 if every other byte is zero, UTF-8 if it is valid as that, and otherwise Windows-1252.
   */
  static Charset detect(InputFile source, @Nullable Charset chosen, Notes notes)
      throws IOException {
    byte[] head = source.head(512);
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
      return withoutMark(source, head);
    }
    Matcher declared = XML_DECLARATION.matcher(start);
    if (declared.find()
        && Charset.isSupported(declared.group(1))
        && !declared.group(1).matches("(?i)utf.*|us-ascii")) {
      return Charset.forName(declared.group(1));
    }
    if (isUtf8(source)) {
      return UTF_8;
    }
    notes.add(
        source.name
            + " is not UTF-8, and was read as Windows-1252; --encoding names another encoding");
    return Charset.forName("windows-1252");
  }

  /** The text without its byte-order mark. Bytes that the encoding does not have are an error. */
  static Reader open(InputFile source, Charset charset) throws IOException {
    PushbackReader reader =
        new PushbackReader(
            new InputStreamReader(Files.newInputStream(source.path), charset.newDecoder()));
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

  static InputException undecodable(InputFile source, Charset charset) {
    return new InputException(
        source.name, 0, "is not valid " + charset + " text; name its encoding with --encoding");
  }

  private static Charset withoutMark(InputFile source, byte[] head) {
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) < head.length / 4) {
      throw new InputException(
          source.name, 0, "is not a text file or an xlsx workbook: it has NUL bytes");
    }
    return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }

  private static boolean isUtf8(InputFile source) throws IOException {
    try (Reader reader = open(source, UTF_8)) {
      reader.transferTo(Writer.nullWriter());
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }
}
