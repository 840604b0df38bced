package org.fieldready.records.fleet;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.fieldready.function.value.Text;
import org.fieldready.records.schema.Entry;
import org.fieldready.records.schema.LookAlikeLetters;
import org.fieldready.records.schema.Remarks;

/**
 * Gives one spelling to the names that differ only in Latin and Cyrillic letters that look alike.
 */
final class LookAlikes {
  private final Remarks remarks;
  private final List<Column> columns = new ArrayList<>();

  /** By skeleton, and then by the name in small letters. */
  private final Map<String, Map<String, Spelling>> spellings = new LinkedHashMap<>();

  private record Column(List<Entry> entries, String field) {}

  private record Spelling(String name, String place, boolean isListed) {}

  LookAlikes(Remarks remarks) {
    this.remarks = remarks;
  }

  /** Adds the column that lists each name once. Two names that both stand in it stay apart. */
  LookAlikes listedIn(List<Entry> entries, String field) {
    return add(entries, field, true);
  }

  LookAlikes usedIn(List<Entry> entries, String field) {
    return add(entries, field, false);
  }

  void unify() {
    Map<String, String> chosen = new HashMap<>();
    spellings.forEach(
        (skeleton, all) -> {
          if (all.size() > 1) {
            choose(all, chosen);
          }
        });
    for (Column column : chosen.isEmpty() ? List.<Column>of() : columns) {
      column.entries.replaceAll(
          entry -> {
            String name = chosen.get(entry.key(column.field).get(0));
            return name == null ? entry : entry.with(column.field, new Text(name));
          });
    }
  }

  private void choose(Map<String, Spelling> all, Map<String, String> chosen) {
    Spelling best =
        all.values().stream()
            .min(
                Comparator.<Spelling, Boolean>comparing(it -> !it.isListed)
                    .thenComparing(it -> !LookAlikeLetters.unmixed(it.name).equals(it.name)))
            .orElseThrow();
    boolean areSeveral = all.values().stream().filter(Spelling::isListed).count() > 1;
    all.forEach(
        (key, other) -> {
          if (!other.equals(best)) {
            if (!areSeveral) {
              chosen.put(key, best.name);
            }
            remarks.warning(
                "%s: \"%s\" has look-alike letters (%s), and is %s \"%s\" of %s."
                    .formatted(
                        other.place,
                        other.name,
                        letters(other.name, best.name),
                        areSeveral ? "kept apart from" : "read as",
                        best.name,
                        best.place));
          }
        });
  }

  private LookAlikes add(List<Entry> entries, String field, boolean isListed) {
    columns.add(new Column(entries, field));
    for (Entry entry : entries) {
      if (entry.get(field) instanceof Text text) {
        spellings
            .computeIfAbsent(
                LookAlikeLetters.skeleton(text.value()), unused -> new LinkedHashMap<>())
            .computeIfAbsent(
                text.value().toLowerCase(Locale.ROOT),
                unused -> new Spelling(text.value(), entry.origin().place(), isListed));
      }
    }
    return this;
  }

  private static String letters(String name, String other) {
    return IntStream.range(0, Math.min(name.length(), other.length()))
        .filter(i -> !name.regionMatches(true, i, other, i, 1))
        .mapToObj(i -> letter(name.charAt(i)) + " for " + letter(other.charAt(i)))
        .distinct()
        .collect(joining(", "));
  }

  private static String letter(char letter) {
    return (LookAlikeLetters.isCyrillic(letter)
            ? "Cyrillic "
            : Character.isDigit(letter) ? "digit " : "Latin ")
        + letter;
  }
}
