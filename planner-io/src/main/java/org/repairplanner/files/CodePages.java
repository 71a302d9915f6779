package org.repairplanner.files;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mozilla.universalchardet.UniversalDetector;
import org.mozilla.universalchardet.prober.EUCKRProber;

/**
 * Guesses the legacy code page of some text. Mozilla's detector decides where it has enough to go
 * on. A parts list often has only a few short names, and then each usual code page is tried, and
 * judged by how much of its result is the everyday letters of its script.
 */
final class CodePages {
  static final Charset WESTERN = Charset.forName("windows-1252");

  /**
   * The detector's name for a code page, and the wider one that Windows saves in. KOI8-R is left
   * out, since it is what the detector makes of Windows-1251 in capitals.
   */
  private static final Map<String, String> SAVED_AS =
      Map.of(
          "GB18030",
          "GB18030",
          "SHIFT_JIS",
          "windows-31j",
          "EUC-KR",
          "x-windows-949",
          "BIG5",
          "x-windows-950",
          "EUC-JP",
          "EUC-JP",
          "WINDOWS-1251",
          "windows-1251",
          "IBM866",
          "IBM866",
          "WINDOWS-1253",
          "windows-1253",
          "WINDOWS-1255",
          "windows-1255");

  /** The bytes past ASCII from which on the detector is believed. */
  private static final int ENOUGH = 200;

  private static final String KOREAN = "x-windows-949";

  /** In order of preference. */
  private static final List<String> USUAL =
      List.of("windows-1251", "windows-31j", KOREAN, "GB18030");

  private CodePages() {}

  static Charset guess(byte[] sample) {
    int high = 0;
    int paired = 0;
    for (int i = 0; i < sample.length; i++) {
      high += sample[i] < 0 ? 1 : 0;
      paired += sample[i] < 0 && isPartOfAForeignWord(sample, i) ? 1 : 0;
    }
    if (paired < 2 || paired < 0.6 * high) {
      return WESTERN;
    }
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(sample);
    detector.dataEnd();
    String detected = SAVED_AS.get(String.valueOf(detector.getDetectedCharset()));
    if (detected != null && high >= ENOUGH && decode(sample, detected).isPresent()) {
      return Charset.forName(detected);
    }
    String best = WESTERN.name();
    double highest = 0.6;
    for (String name : USUAL) {
      double score =
          decode(sample, name).map(text -> plausibility(text, name)).orElse(0.0)
              + (name.equals(detected) ? 0.01 : 0)
              + (name.equals(KOREAN) ? (readsAsKorean(sample) ? 0.02 : -0.02) : 0);
      if (score > highest) {
        highest = score;
        best = name;
      }
    }
    return Charset.forName(best);
  }

  /**
   * Western accents stand alone or in twos among plain letters. Shift JIS leads with rare signs.
   */
  private static boolean isPartOfAForeignWord(byte[] bytes, int at) {
    int from = at;
    int to = at + 1;
    while (from > 0 && at - from < 3 && bytes[from - 1] < 0) {
      from--;
    }
    while (to < bytes.length && to - at < 4 && bytes[to] < 0) {
      to++;
    }
    int unsigned = bytes[at] & 0xff;
    boolean besideALetter =
        (from > 0 && isLetter(bytes[from - 1])) || (to < bytes.length && isLetter(bytes[to]));
    return to - from >= 3
        || (to - from == 2 && !besideALetter)
        || (unsigned >= 0x81 && unsigned <= 0x83);
  }

  /**
   * Korean text is also valid Chinese, and often Cyrillic. It has spaces between its words, and
   * mostly frequent syllables, which the detector counts only in a longer text.
   */
  private static boolean readsAsKorean(byte[] sample) {
    EUCKRProber prober = new EUCKRProber();
    for (int repeat = 0; repeat < 8; repeat++) {
      prober.handleData(sample, 0, sample.length);
    }
    boolean spaced =
        IntStream.range(2, sample.length)
            .anyMatch(i -> sample[i] < 0 && sample[i - 1] == ' ' && sample[i - 2] < 0);
    boolean cyrillic =
        plausibility(new String(sample, Charset.forName(USUAL.get(0))), USUAL.get(0)) == 1;
    return prober.getConfidence() >= (cyrillic ? 0.45 : 0.15) || (spaced && !cyrillic);
  }

  private static boolean isLetter(byte value) {
    return value > 0 && Character.isLetter(value);
  }

  private static Optional<String> decode(byte[] bytes, String name) {
    try {
      return Optional.of(
          Charset.forName(name).newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }

  /** The share of the letters past ASCII that are usual where this code page is. */
  private static double plausibility(String text, String name) {
    Charset charset = Charset.forName(name);
    int letters = 0;
    int usual = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= 0x80) {
        letters++;
        byte[] code = String.valueOf(c).getBytes(charset);
        int lead = code[0] & 0xff;
        boolean twoHigh = code.length == 2 && (code[1] & 0xff) >= 0xa1;
        boolean isUsual =
            switch (name) {
              case "windows-1251" -> isUsualCyrillic(text, i);
              case "windows-31j" -> code.length == 2 && lead <= 0x98;
              case KOREAN -> twoHigh && lead >= 0xb0 && lead <= 0xc8;
              default ->
                  twoHigh && (lead == 0xa1 || lead == 0xa3 || (lead >= 0xb0 && lead <= 0xd7));
            };
        usual += isUsual ? 1 : 0;
      }
    }
    return (double) usual / letters;
  }

  /** Other scripts read as Cyrillic change case in the middle of a word, and have stray signs. */
  private static boolean isUsualCyrillic(String text, int at) {
    char c = text.charAt(at);
    boolean afterSmall = at > 0 && Character.isLowerCase(text.charAt(at - 1));
    boolean secondCapital =
        at > 0
            && at + 1 < text.length()
            && Character.isUpperCase(text.charAt(at - 1))
            && Character.isLowerCase(text.charAt(at + 1));
    return (c >= 'а' && c <= 'я')
        || "ёіїє№«»".indexOf(c) >= 0
        || (c >= 'А' && c <= 'Я' && !afterSmall && !secondCapital);
  }
}
