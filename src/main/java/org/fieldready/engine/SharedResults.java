package org.fieldready.engine;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Results that many formulas share. When they grow too large, the least recently used go. */
final class SharedResults {
  private static final long CAPACITY = 4_000_000;
  private static final long WEIGHT_OF_A_KEY = 50;

  private record Kept(Object result, long weight) {}

  private final Map<Object, Kept> kept = new LinkedHashMap<>(16, 0.75f, true);
  private long load;

  <T> T get(Object key, long weight, Class<T> type, Supplier<T> work) {
    Kept known = kept.get(key);
    if (known != null) {
      return type.cast(known.result);
    }
    T result = work.get();
    load += weight + WEIGHT_OF_A_KEY;
    for (Iterator<Kept> oldest = kept.values().iterator(); load > CAPACITY && oldest.hasNext(); ) {
      load -= oldest.next().weight;
      oldest.remove();
    }
    kept.put(key, new Kept(result, weight + WEIGHT_OF_A_KEY));
    return result;
  }

  void forget(Object key) {
    Kept known = kept.remove(key);
    load -= known == null ? 0 : known.weight;
  }
}
