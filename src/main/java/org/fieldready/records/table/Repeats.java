package org.fieldready.records.table;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static org.fieldready.records.schema.FleetTables.HISTORY;
import static org.fieldready.records.schema.FleetTables.MACHINES;
import static org.fieldready.records.schema.FleetTables.OPERATIONS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.fieldready.function.value.Empty;
import org.fieldready.function.value.Text;
import org.fieldready.records.schema.Entry;
import org.fieldready.records.schema.Field;
import org.fieldready.records.schema.Origin;
import org.fieldready.records.schema.RecordType;
import org.fieldready.records.schema.Records;
import org.fieldready.records.schema.Remarks;
import org.fieldready.support.Plurals;

/** Merges the records that say the same, and names those that contradict each other. */
public final class Repeats {
  private Repeats() {}

  public static void mergeIn(Records records, RecordType type, Remarks remarks) {
    records.set(type, merge(type, records.of(type), remarks));
  }

  public static List<Entry> merge(RecordType type, List<Entry> entries, Remarks remarks) {
    if (type.key().isEmpty()) {
      return entries;
    }
    Map<Object, Entry> merged = new LinkedHashMap<>();
    Set<Entry> unkeyed = Collections.newSetFromMap(new IdentityHashMap<>());
    unkeyed.addAll(
        RepeatedRows.distinct(
            entries.stream().filter(entry -> !hasKey(type, entry)).toList(), Entry::values));
    for (Entry entry : type.is(OPERATIONS) ? withFields(entries, remarks) : entries) {
      if (hasKey(type, entry)) {
        merged.merge(
            key(type, entry), entry, (first, second) -> combine(type, first, second, remarks));
      } else if (unkeyed.contains(entry)) {
        merged.put(merged.size(), entry);
      }
    }
    if (merged.size() < entries.size()) {
      remarks.notice(
          "Merged "
              + Plurals.counted(entries.size() - merged.size(), "repeated row")
              + " of "
              + type.id()
              + ".");
    }
    return List.copyOf(merged.values());
  }

  /** For each setting, the one value that was given for it, or else its preset. */
  public static List<Entry> settings(RecordType type, List<Entry> given, Remarks remarks) {
    return type.fields().stream()
        .map(
            field ->
                given.stream()
                    .filter(entry -> entry.has(field.id()))
                    .reduce((first, second) -> combine(type, first, second, remarks))
                    .orElse(new Entry(Map.of(field.id(), field.preset()), Origin.NONE)))
        .toList();
  }

  /**
   * A period of no hours starts where the next one does. An unfinished row is not known by anything
   * yet.
   */
  private static boolean hasKey(RecordType type, Entry entry) {
    return !(type.is(HISTORY) && entry.number("worked") == 0)
        && type.key().stream()
            .allMatch(id -> entry.has(id) || type.field(id).need() != Field.Need.REQUIRED);
  }

  private static List<String> key(RecordType type, Entry entry) {
    return entry.key(type.key().toArray(String[]::new));
  }

  /**
   * Rows of one job that differ in an unused column take its text as their field, and so stay
   * apart.
   */
  private static List<Entry> withFields(List<Entry> operations, Remarks remarks) {
    Map<List<String>, List<Entry>> jobs =
        operations.stream().collect(groupingBy(entry -> key(OPERATIONS, entry)));
    List<Entry> result = new ArrayList<>();
    for (Entry entry : operations) {
      List<Entry> job = jobs.getOrDefault(key(OPERATIONS, entry), List.of());
      List<String> headers =
          job.stream()
              .flatMap(other -> entry.origin().differences(other.origin()).stream())
              .distinct()
              .sorted()
              .toList();
      if (headers.isEmpty() || !hasKey(OPERATIONS, entry)) {
        result.add(entry);
        continue;
      }
      String field =
          Stream.concat(
                  Stream.of(entry.text("field")),
                  headers.stream().map(entry.origin().details()::get))
              .filter(text -> !text.isEmpty())
              .collect(joining(" "));
      result.add(entry.with("field", field.isEmpty() ? Empty.BLANK : new Text(field)));
      remarks.notice(
          "%s: the rows of %s differ in %s, which is kept as their field."
              .formatted(
                  entry.origin().source(), entry.text("operation"), String.join(", ", headers)));
    }
    return result;
  }

  /**
   * Two machines or periods that a file tells apart are not one, but the plan could not tell them.
   */
  private static void refuseIfDifferent(
      RecordType type, Entry first, Entry second, Remarks remarks) {
    List<String> headers =
        first.origin().differences(second.origin()).stream()
            .filter(header -> !header.equals(Origin.ROW_NUMBER))
            .toList();
    if ((type.is(MACHINES) || type.is(HISTORY))
        && !headers.isEmpty()
        && first.origin().source().equals(second.origin().source())) {
      remarks.problem(
          second.origin().place(),
          "it is the same %s as row %s, but differs in %s. %s"
              .formatted(
                  type.is(MACHINES) ? "machine" : "period",
                  first.origin().row(),
                  String.join(", ", headers),
                  type.is(MACHINES)
                      ? "Give each machine its own name, or remove the repeat."
                      : "Give each period one row, with all its repair hours."));
    }
  }

  private static Entry combine(RecordType type, Entry first, Entry second, Remarks remarks) {
    refuseIfDifferent(type, first, second, remarks);
    Entry combined = first;
    for (Field field : type.fields()) {
      String id = field.id();
      if (!first.has(id)) {
        combined = combined.with(id, second.get(id));
      } else if (second.has(id) && !first.key(id).equals(second.key(id))) {
        remarks.problem(
            second.origin().place(id),
            second.get(id).describe()
                + " conflicts with "
                + first.get(id).describe()
                + " in "
                + first.origin().place()
                + ". Keep the one that is right.");
      }
    }
    return combined;
  }
}
