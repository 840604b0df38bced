package org.fieldready.layout;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** How many rows each table has, and which tables are about the same rows. */
final class TableRows {
  private final Map<String, Integer> counts = new HashMap<>();
  private final Map<String, String> origins = new HashMap<>();
  private final Set<String> lookingBack = new HashSet<>();

  void declare(String table, int count) {
    if (counts.put(table, count) != null) {
      throw new IllegalArgumentException("the table " + table + " is declared twice");
    }
  }

  void lookBack(String table) {
    lookingBack.add(table);
  }

  boolean looksBack(String table) {
    return lookingBack.contains(table);
  }

  void share(String table, String beside) {
    origins.put(table, originOf(beside));
  }

  int countOf(String table) {
    return requireNonNull(counts.get(table), () -> "the table " + table + " is not declared yet");
  }

  boolean areSame(String table, String other) {
    return originOf(table).equals(originOf(other));
  }

  private String originOf(String table) {
    return origins.getOrDefault(table, table);
  }
}
