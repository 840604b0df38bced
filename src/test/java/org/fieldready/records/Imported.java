package org.fieldready.records;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fieldready.records.fleet.FleetRecords;
import org.fieldready.records.schema.Entry;
import org.fieldready.records.schema.FleetTables;
import org.fieldready.records.schema.RecordType;
import org.fieldready.records.schema.Records;
import org.fieldready.records.schema.Remarks;
import org.fieldready.records.table.Repeats;

/** The records of a fleet plan as an import leaves them, without the cost of writing the plan. */
record Imported(Records records, Remarks remarks) {
  static Imported from(Path path, String... mapping) throws IOException {
    return as(FleetTables.ALL, path, mapping);
  }

  /** The same, for the tables of any template. */
  static Imported as(List<RecordType> types, Path path, String... mapping) throws IOException {
    Remarks remarks = new Remarks();
    Import source =
        new Import(
            "fleet-plan", types, new ImportOptions(false, List.of(), List.of(mapping)), remarks);
    source.read(path);
    Records records = source.records();
    if (types.contains(FleetTables.MACHINES)) {
      new FleetRecords(records, remarks).complete("My farm");
    }
    types.forEach(type -> Repeats.mergeIn(records, type, remarks));
    return new Imported(records, remarks);
  }

  /** The rows of a table, once it is checked that there was no problem. */
  List<Entry> rows(RecordType type) {
    assertThat(remarks.problems()).isEmpty();
    return records.of(type);
  }

  /** Some fields of a table, as in {@code a 1; b 2}. */
  String printed(RecordType type, String... fields) {
    return rows(type).stream()
        .map(row -> Stream.of(fields).filter(row::has).map(row::text).collect(joining(" ")))
        .collect(joining("; "));
  }

  String history() {
    return printed(FleetTables.HISTORY, "machine", "start", "worked", "repair");
  }

  String problems() {
    return String.join("\n", remarks.problems());
  }

  String warnings() {
    return String.join("\n", remarks.warnings());
  }

  String account() {
    return String.join("\n", remarks.accounts());
  }
}
