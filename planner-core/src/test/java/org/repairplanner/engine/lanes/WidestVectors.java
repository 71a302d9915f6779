package org.repairplanner.engine.lanes;

import java.lang.reflect.Field;
import org.junit.jupiter.api.extension.Extension;

/**
 * Makes the Vector API prefer 512 bits, so that a CPU without them tests the planner's widest
 * lanes. They then run as plain Java: slowly, with the same results.
 *
 * <p>JUnit loads it before any test if told to detect extensions, as in {@code .ci/run}.
 */
public final class WidestVectors implements Extension {
  public WidestVectors() throws ReflectiveOperationException {
    Class<?> shape = Class.forName("jdk.incubator.vector.VectorShape");
    Field preferred = shape.getDeclaredField("PREFERRED_SHAPE");
    preferred.setAccessible(true);
    preferred.set(null, shape.getField("S_512_BIT").get(null));
  }
}
