package org.repairplanner.bench.plot;

import java.awt.Color;
import java.util.Optional;
import org.repairplanner.bench.workload.Task;

/** Okabe and Ito's palette, which stays distinct under colour blindness, without its yellow. */
final class Colours {
  private static final int[] PALETTE = {
    0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000
  };

  static final int COUNT = PALETTE.length;

  private Colours() {}

  static Optional<Color> ofAlgorithm(String algorithm) {
    return Task.named(algorithm).map(task -> new Color(task.colour()));
  }

  static Color numbered(int index) {
    return new Color(PALETTE[index % COUNT]);
  }
}
