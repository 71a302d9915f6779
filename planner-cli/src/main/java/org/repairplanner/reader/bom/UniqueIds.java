package org.repairplanner.reader.bom;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;

/** Ids for rows whose part number may repeat: {@code M6}, then {@code M6#2}, {@code M6#3}. */
final class UniqueIds {
  private final Object2IntOpenHashMap<String> uses = new Object2IntOpenHashMap<>();

  String next(String part) {
    String id = part;
    for (int earlier = uses.addTo(part, 1); earlier > 0; earlier = uses.addTo(part, 1)) {
      id = part + "#" + (earlier + 1);
      if (uses.putIfAbsent(id, 1) == 0) {
        break;
      }
    }
    return id;
  }
}
