package org.repairplanner.reader.source;

/** Something on one line of a file. */
public interface Located {
  String file();

  long line();
}
