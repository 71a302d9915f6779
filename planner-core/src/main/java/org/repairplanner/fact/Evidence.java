package org.repairplanner.fact;

import static java.util.Objects.requireNonNull;

/**
 * Something that is known in one breakdown.
 *
 * @param kind what is known
 * @param id of which component
 */
public record Evidence(Kind kind, String id) {
  /** What can be known. */
  public enum Kind {
    /** It works, in all its copies: it was seen to, or has just been replaced. */
    OK,
    /**
     * One copy of it is broken, and so one copy of each assembly above it. None of those needs
     * inspecting. Components that are known to be broken share those copies.
     */
    BROKEN,
    /**
     * It cannot be replaced. If it cannot be inspected and repaired either, the lowest assembly
     * above it that can be replaced is replaced whole whenever it is broken.
     */
    NO_SPARE
  }

  /** Checks that neither is null. */
  public Evidence {
    requireNonNull(kind);
    requireNonNull(id);
  }

  /** That a component {@linkplain Kind#OK works}. */
  public static Evidence ok(String id) {
    return new Evidence(Kind.OK, id);
  }

  /** That a component {@linkplain Kind#BROKEN is broken}. */
  public static Evidence broken(String id) {
    return new Evidence(Kind.BROKEN, id);
  }

  /** That a component {@linkplain Kind#NO_SPARE cannot be replaced}. */
  public static Evidence noSpare(String id) {
    return new Evidence(Kind.NO_SPARE, id);
  }
}
