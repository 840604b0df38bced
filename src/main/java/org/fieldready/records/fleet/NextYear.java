package org.fieldready.records.fleet;

import static org.fieldready.records.schema.FleetTables.FARMS;
import static org.fieldready.records.schema.FleetTables.HISTORY;
import static org.fieldready.records.schema.FleetTables.MACHINES;
import static org.fieldready.records.schema.FleetTables.OPERATIONS;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.fieldready.function.value.Empty;
import org.fieldready.records.schema.Entry;
import org.fieldready.records.schema.FleetTables;
import org.fieldready.records.schema.RecordType;
import org.fieldready.records.schema.Records;
import org.fieldready.records.schema.Remarks;
import org.fieldready.support.Plurals;
import org.fieldready.workbook.Dates;

/** Moves a plan on by a year, and says what that changed. */
public record NextYear(Records plan, Remarks remarks) {
  /** Dates and ages move, progress is cleared, and meters take a season's hours. */
  public void moveOn() {
    List<LocalDate> starts =
        plan.of(OPERATIONS).stream()
            .filter(NextYear::isDated)
            .map(NextYear::start)
            .sorted()
            .toList();
    if (starts.isEmpty()) {
      remarks.problem(
          "--next-year",
          "the plan has no start date to tell its year by. Add its operations first.");
      return;
    }
    int year = starts.get(starts.size() / 2).getYear();
    plan.of(OPERATIONS)
        .replaceAll(
            row ->
                isDated(row)
                    ? row.with("date", Dates.FROM_1900.serial(start(row).plusYears(1)))
                    : row);
    remarks.notice(
        "Moved the plan from %s to %s: %s. Check its areas, yields and prices."
            .formatted(year, year + 1, Plurals.counted(starts.size(), "start date")));
    clear(FARMS, "asOf", "As of", "farm");
    clear(OPERATIONS, "done", "Done", "operation");
    clear(MACHINES, "backOn", "Back on", "machine");
    moveMachines(year);
  }

  private void clear(RecordType table, String field, String label, String row) {
    long filled = plan.of(table).stream().filter(entry -> entry.has(field)).count();
    plan.of(table).replaceAll(entry -> entry.with(field, Empty.BLANK));
    if (filled > 0) {
      remarks.notice("Cleared \"%s\" of %s.".formatted(label, Plurals.counted(filled, row)));
    }
  }

  private void moveMachines(int year) {
    Map<List<String>, List<Entry>> history = plan.grouped(HISTORY, "farm", "machine");
    Map<String, StringJoiner> byFarm = new LinkedHashMap<>();
    plan.of(MACHINES)
        .replaceAll(
            old -> {
              List<String> changes = new ArrayList<>();
              boolean isRecorded =
                  history.getOrDefault(old.key("farm", "machine"), List.of()).stream()
                      .anyMatch(period -> period.number("season") == year);
              Entry moved = withMeter(withAge(old, changes), isRecorded, changes);
              if (!changes.isEmpty()) {
                byFarm
                    .computeIfAbsent(
                        old.text("farm"), farm -> new StringJoiner("; ", farm + ": ", "."))
                    .add(old.text("machine") + ", " + String.join(", ", changes));
              }
              return moved;
            });
    byFarm.values().forEach(line -> remarks.notice(line.toString()));
  }

  /** A year of manufacture stays. */
  private static Entry withAge(Entry machine, List<String> changes) {
    return machine.number("age") < FleetTables.OLDEST_AGE
        ? raised(machine, "age", 1, changes)
        : machine;
  }

  private static Entry withMeter(Entry machine, boolean isRecorded, List<String> changes) {
    if (!Double.isFinite(machine.number("meter")) || machine.number("rate") == 0) {
      return machine;
    }
    if (isRecorded || !Double.isFinite(machine.number("seasonHours"))) {
      changes.add(
          "meter kept, as " + (isRecorded ? "History has the season" : "it has no season hours"));
      return machine;
    }
    return raised(machine, "meter", machine.number("seasonHours"), changes);
  }

  private static Entry raised(Entry machine, String field, double more, List<String> changes) {
    Entry raised = machine.with(field, machine.number(field) + more);
    changes.add(field + " " + machine.text(field) + " → " + raised.text(field));
    return raised;
  }

  private static boolean isDated(Entry operation) {
    return Double.isFinite(operation.number("date"));
  }

  private static LocalDate start(Entry operation) {
    return Dates.FROM_1900.date(operation.number("date"));
  }
}
