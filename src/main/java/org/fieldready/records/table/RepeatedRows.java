package org.fieldready.records.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.fieldready.records.schema.Entry;

/**
 * Tells repeated rows from those that only look alike. Rows repeat each other if they agree in
 * every column that both have, used or not. So two like orders in one export stay two, and stay two
 * when a later export lists both again.
 */
public final class RepeatedRows {
  /** A row that is kept, and the row of each source that it stands for. */
  private record Kept(Entry row, Map<String, Entry> bySource) {
    boolean absorbs(Entry other) {
      Entry rival = bySource.get(other.origin().source());
      return agree(row, other) && (rival == null || agree(rival, other));
    }
  }

  private RepeatedRows() {}

  /** Only rows with the same {@code key} are compared. */
  public static List<Entry> distinct(List<Entry> rows, Function<Entry, Object> key) {
    Map<Object, List<Kept>> groups = new HashMap<>();
    List<Entry> distinct = new ArrayList<>();
    for (Entry row : rows) {
      List<Kept> group = groups.computeIfAbsent(key.apply(row), unused -> new ArrayList<>());
      Optional<Kept> twin = group.stream().filter(kept -> kept.absorbs(row)).findFirst();
      if (twin.isEmpty()) {
        distinct.add(row);
        group.add(new Kept(row, new HashMap<>()));
      }
      twin.orElse(group.get(group.size() - 1)).bySource.put(row.origin().source(), row);
    }
    return distinct;
  }

  private static boolean agree(Entry first, Entry second) {
    return first.values().keySet().stream()
            .filter(second::has)
            .allMatch(id -> first.key(id).equals(second.key(id)))
        && first.origin().differences(second.origin()).isEmpty();
  }
}
