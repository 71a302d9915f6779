package org.repairplanner.bench.result;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Groups that keep the order in which their keys and their members first came. */
public final class Groups {
  private Groups() {}

  public static <T, K> Map<K, List<T>> of(Collection<T> items, Function<T, K> key) {
    return items.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }
}
