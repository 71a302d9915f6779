/** The {@code repair-plan} command, and its readers and writers as a library. */
@SuppressWarnings("requires-automatic") // fastutil names its module in its manifest.
module org.repairplanner.cli {
  requires transitive org.repairplanner.core;
  requires transitive org.repairplanner.generator;
  requires com.fasterxml.jackson.core;
  requires com.github.albfernandez.juniversalchardet;
  requires de.siegmar.fastcsv;
  requires info.picocli;
  requires it.unimi.dsi.fastutil.core;
  requires java.xml;
  requires org.apache.commons.csv;
  requires org.dhatim.fastexcel.reader;
  requires static org.jspecify;

  exports org.repairplanner.cli;
  exports org.repairplanner.reader;
  exports org.repairplanner.writer;

  opens org.repairplanner.cli to
      info.picocli;
}
