package org.repairplanner.engine.numeric;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;

/** Whether this JVM and CPU have vectors that are worth using. */
public final class VectorSupport {
  /** The size of a vector, or 0 if the scalar code must run. */
  public static final int BITS =
      ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent() ? Species.usefulBits() : 0;

  private VectorSupport() {}

  /** Apart, since a class that names vectors cannot be linked without their module. */
  private static final class Species {
    /** Two lanes gain nothing, and no array of sort keys is longer than 64. */
    static int usefulBits() {
      int lanes = DoubleVector.SPECIES_PREFERRED.length();
      boolean useful = lanes >= 4 && lanes <= 64 && LongVector.SPECIES_PREFERRED.length() == lanes;
      return useful ? lanes * Double.SIZE : 0;
    }
  }
}
