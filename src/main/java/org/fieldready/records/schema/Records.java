package org.fieldready.records.schema;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The records of a template's input tables. */
public final class Records {
  private final Map<String, List<Entry>> byTable = new HashMap<>();

  /** The table's records, as a list that may be changed. */
  public List<Entry> of(RecordType type) {
    return byTable.computeIfAbsent(type.id(), unused -> new ArrayList<>());
  }

  public void set(RecordType type, List<Entry> entries) {
    byTable.put(type.id(), new ArrayList<>(entries));
  }

  public Map<List<String>, List<Entry>> grouped(RecordType type, String... fields) {
    return Entry.grouped(of(type), fields);
  }

  public boolean isEmpty() {
    return byTable.values().stream().allMatch(List::isEmpty);
  }
}
