package org.repairplanner.bench.plot;

import static java.util.Map.entry;

import java.awt.Color;
import java.util.Map;
import java.util.Optional;

/** Okabe and Ito's palette, which stays distinct under colour blindness, without its yellow. */
final class Colours {
  private static final int[] PALETTE = {
    0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000
  };

  static final int COUNT = PALETTE.length;

  /** Each has a colour of its own, the same in every chart. The last are from Paul Tol's set. */
  private static final Map<String, Integer> ALGORITHMS =
      Map.ofEntries(
          entry("paper", 0x0072b2),
          entry("gray", 0xd55e00),
          entry("auto", 0x009e73),
          entry("auto-avx2", 0xccbb44),
          entry("auto-scalar", 0xcc79a7),
          entry("reach", 0xaa4499),
          entry("reach-deduce", 0x44aa99),
          entry("change", 0xee7733),
          entry("evidence", 0x33bbee),
          entry("change-reach", 0x661100),
          entry("floor", 0x777777),
          entry("parse", 0xbbbbbb),
          entry("read", 0x004488),
          entry("build", 0xddaa33),
          entry("plan", 0x117733),
          entry("write", 0xcc3311),
          entry("write-text", 0xee3377),
          entry("launcher", 0x0077bb),
          entry("launcher-analyze", 0xbb5566),
          entry("analyze", 0x997700),
          entry("library", 0x56b4e9),
          entry("command", 0x000000),
          entry("command-scalar", 0xe69f00),
          entry("exact", 0x332288),
          entry("inference-each", 0x882255),
          entry("local-search", 0x999933));

  private Colours() {}

  static Optional<Color> ofAlgorithm(String algorithm) {
    return Optional.ofNullable(ALGORITHMS.get(algorithm)).map(Color::new);
  }

  static Color numbered(int index) {
    return new Color(PALETTE[index % COUNT]);
  }
}
