/** A seeded generator of systems. */
@SuppressWarnings("requires-automatic") // fastutil names its module in its manifest.
module org.repairplanner.generator {
  requires transitive org.repairplanner.core;
  requires it.unimi.dsi.fastutil.core;
  requires static org.jspecify;

  exports org.repairplanner.generator;
}
