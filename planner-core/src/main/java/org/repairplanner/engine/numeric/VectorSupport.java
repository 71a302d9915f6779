package org.repairplanner.engine.numeric;

import java.util.Optional;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;

/** Whether this JVM and CPU have vectors that are worth using. */
public final class VectorSupport {
  /** The size of a vector, or 0 if the scalar code must run. */
  public static final int BITS = readsVectorModule() ? Species.usefulBits() : 0;

  private VectorSupport() {}

  /**
   * The module descriptor does not name the vector module. If it did, even as optional, the
   * compiler would warn of it in the build of every module that requires this one.
   */
  private static boolean readsVectorModule() {
    Optional<Module> vectors = ModuleLayer.boot().findModule("jdk.incubator.vector");
    // Not by a method reference, which takes 5 ms to link for a method that checks its caller.
    if (vectors.isPresent()) {
      VectorSupport.class.getModule().addReads(vectors.get());
    }
    return vectors.isPresent();
  }

  /** Apart, since a class that names vectors cannot be linked without their module. */
  private static final class Species {
    /** Two lanes of doubles gain nothing, and a long has a bit for each lane of floats. */
    static int usefulBits() {
      int lanes = DoubleVector.SPECIES_PREFERRED.length();
      boolean useful = lanes >= 4 && lanes <= 32 && LongVector.SPECIES_PREFERRED.length() == lanes;
      return useful ? lanes * Double.SIZE : 0;
    }
  }
}
