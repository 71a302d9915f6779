package org.repairplanner.planner;

import org.repairplanner.engine.assembly.StepCode;

/** What a {@link Step} does with a component. After each copy, the assembly is tested again. */
public enum Action {
  /** Replace it without looking. */
  REPLACE,
  /** Inspect it and, if it is broken, fix it in its own cheapest way. */
  INSPECT,
  /** Fix it without inspection: it is the last suspect, so it must be broken. */
  REPAIR;

  static Action ofCode(int stepCode) {
    return switch (StepCode.action(stepCode)) {
      case StepCode.REPLACE -> REPLACE;
      case StepCode.INSPECT -> INSPECT;
      default -> REPAIR;
    };
  }

  int code() {
    return switch (this) {
      case REPLACE -> StepCode.REPLACE;
      case INSPECT -> StepCode.INSPECT;
      case REPAIR -> StepCode.REPAIR;
    };
  }
}
