package org.fieldready.records.table;

import static java.util.stream.Collectors.joining;
import static org.fieldready.records.schema.SourceTables.LOG;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fieldready.function.value.Empty;
import org.fieldready.records.mapping.Rules;
import org.fieldready.records.schema.Entry;
import org.fieldready.records.schema.NumberSpans;
import org.fieldready.records.schema.RecordType;
import org.fieldready.records.schema.Remarks;
import org.fieldready.support.Plurals;

/** One table as it was read: its records, the rows that were left out, and the account of both. */
public final class SourceTable {
  private static final List<String> TOTALLED = List.of("worked", "repair", "area", "up", "down");

  private HeaderRow header;
  private final RecordType type;
  private final Rules rules;
  private final List<Entry> entries = new ArrayList<>();
  private final BitSet leftOutRows = new BitSet();
  private final List<Heading> implied = new ArrayList<>();
  private final Map<String, List<Integer>> leftOut = new LinkedHashMap<>();

  SourceTable(HeaderRow header, RecordType type, Rules rules) {
    this.header = header;
    this.type = type;
    this.rules = rules;
  }

  public RecordType type() {
    return type;
  }

  public Rules rules() {
    return rules;
  }

  public String source() {
    return header.block().grid().source();
  }

  /** The records, as a list that may be changed. */
  public List<Entry> entries() {
    return entries;
  }

  /** Whether it has a column for any of these fields. */
  public boolean has(String... fields) {
    return header.has(fields);
  }

  public boolean hasRepairs() {
    return header.hasRepairs();
  }

  /** Whether its machine was taken from a title, or from the name of its sheet or file. */
  public boolean isMachineImplied() {
    return !header.has("machine")
        && implied.stream().anyMatch(it -> it.id().equals("machine") && it.column() < 0);
  }

  public boolean hasUnusedColumns() {
    return !header.others().isEmpty();
  }

  public boolean isMapped(String field) {
    return header.heading(field).filter(Heading::isMapped).isPresent();
  }

  /** The header of a field's column, without its year; empty if it has none. */
  public String headerOf(String field) {
    return header
        .heading(field)
        .map(it -> it.year() > 0 ? ColumnNames.withoutYear(it.text()) : it.text())
        .orElse("");
  }

  /** The source, and the field's column in it. */
  public String place(String field) {
    return source() + header.heading(field).map(it -> ", " + it.place()).orElse("");
  }

  /** Takes out the records for which there is a reason, such as "as planned service". */
  public List<Entry> leaveOut(Function<Entry, Optional<String>> reason) {
    List<Entry> out = new ArrayList<>();
    entries.removeIf(
        entry -> {
          Optional<String> why = reason.apply(entry);
          why.ifPresent(text -> leaveOut(entry.origin().row() - 1, text));
          return why.isPresent() && out.add(entry);
        });
    return out;
  }

  /** Takes the column of one field for another, once its numbers have shown what it is. */
  public void reread(String field, String other) {
    header = header.with(field, type.field(other));
    entries.replaceAll(it -> it.with(other, it.get(field)).with(field, Empty.BLANK));
  }

  /** Sentences on the unused columns that hold money or distance; empty if there are none. */
  public String otherUnits() {
    return HeaderCheck.otherUnits(header);
  }

  /** Shows how to map it, below the problems, if a column is left that could hold these fields. */
  public void offerMapping(Remarks remarks, String... wanted) {
    if (wanted.length == 0 || hasUnusedColumns()) {
      remarks.help(MappingDraft.of(header, List.of(wanted)));
    }
  }

  public void account(Remarks remarks) {
    Stream<String> columns =
        Stream.concat(implied.stream(), header.headings().stream()).map(this::described);
    List<String> unused = header.unusedNames();
    List<String> details = new ArrayList<>(List.of(columns.collect(joining("; "))));
    details.add(unused.isEmpty() ? "" : "Not used: " + String.join(", ", unused) + ".");
    leftOut.forEach(
        (reason, rows) ->
            details.add("Left out: %s, %s.".formatted(NumberSpans.rows(rows), reason)));
    remarks.account(headline(), details.toArray(String[]::new));
  }

  String headline() {
    List<String> totals =
        TOTALLED.stream()
            .filter(id -> entries.stream().anyMatch(entry -> entry.has(id)))
            .map(id -> Labels.of(type, id) + " " + Labels.total(entries, id))
            .toList();
    long rows = entries.stream().map(entry -> entry.origin().row()).distinct().count();
    return "%s: %s, %s used%s."
        .formatted(
            source(),
            kind(),
            Plurals.counted(rows, "row"),
            totals.isEmpty() ? "" : "; in all, " + String.join(", ", totals));
  }

  boolean isLeftOut(int row) {
    return leftOutRows.get(row);
  }

  void leaveOut(int row, String reason) {
    leftOutRows.set(row);
    leftOut.computeIfAbsent(reason, unused -> new ArrayList<>()).add(row + 1);
  }

  void imply(Heading heading) {
    implied.add(heading);
  }

  private String kind() {
    if (!type.is(LOG)) {
      return "the " + type.id() + " table";
    }
    return "a log of "
        + (header.hasRepairs() ? "repairs" : has("meter") ? "meter readings" : "hours worked");
  }

  private String described(Heading heading) {
    Integer units = header.unitColumns().get(heading.id());
    String unit =
        units != null
            ? " in the unit of " + Heading.place(units, header.block().text(units))
            : heading.factor().orElse(1) == 1
                ? ""
                : " in " + (heading.isPerShift() ? "ha/shift" : heading.unit());
    return heading.place().replaceFirst("^column ", "")
        + unit
        + " → "
        + Labels.of(header.type(), heading.id());
  }
}
