package org.fieldready.records.fleet;

import static org.fieldready.records.schema.FleetTables.MACHINES;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fieldready.function.value.Bool;
import org.fieldready.function.value.Num;
import org.fieldready.function.value.Scalar;
import org.fieldready.records.schema.Entry;
import org.fieldready.records.schema.Field;
import org.fieldready.records.schema.Origin;
import org.fieldready.records.schema.Quantity;
import org.fieldready.records.schema.RecordType;
import org.fieldready.records.schema.Records;
import org.fieldready.records.schema.Remarks;
import org.fieldready.records.table.Labels;
import org.fieldready.workbook.Dates;

/** Changes that forms make to a plan's rows. Each is told and counted. */
final class PlanEdits {
  private final Records plan;
  private final Remarks remarks;
  private final Map<List<String>, Integer> machineRows = new HashMap<>();
  private int count;

  PlanEdits(Records plan, Remarks remarks) {
    this.plan = plan;
    this.remarks = remarks;
    List<Entry> machines = plan.of(MACHINES);
    IntStream.range(0, machines.size())
        .forEach(row -> machineRows.put(machines.get(row).key("farm", "machine"), row));
  }

  /** A value as the farm saw it. */
  static String shown(Field field, Scalar value) {
    if (value instanceof Num number && field.quantity() == Quantity.DATE) {
      return Dates.FROM_1900.date(number.value()).toString();
    }
    return value instanceof Bool && field.takesAll() ? "all" : value.describe();
  }

  int count() {
    return count;
  }

  /** By the key of its farm and its name. */
  Optional<Integer> rowOfMachine(List<String> key) {
    return Optional.ofNullable(machineRows.get(key));
  }

  void updateOrAddMachine(Entry entered) {
    List<Entry> machines = plan.of(MACHINES);
    Integer row = machineRows.putIfAbsent(entered.key("farm", "machine"), machines.size());
    if (row == null) {
      machines.add(entered);
      tell(entered, "added as a new machine");
    } else {
      update(MACHINES, row, entered);
    }
  }

  /** Sets the fields that were entered, and clears those that were cleared. */
  void update(RecordType table, int row, Entry entered) {
    table.fields().stream()
        .filter(field -> entered.has(field.id()))
        .forEach(field -> set(table, row, field, entered.get(field.id()), entered.origin()));
  }

  void set(RecordType table, int row, Field field, Scalar value, Origin origin) {
    Entry old = plan.of(table).get(row);
    Entry changed = new Entry(old.with(field.id(), value).values(), origin);
    if (!changed.key(field.id()).equals(old.key(field.id()))) {
      plan.of(table).set(row, changed);
      tell(
          changed,
          "%s %s → %s"
              .formatted(
                  Labels.quoted(table, List.of(field)),
                  shown(field, old.get(field.id())),
                  shown(field, value)));
    }
  }

  void tell(Entry row, String what) {
    count++;
    String name = row.text("machine") + row.text("operation");
    remarks.notice(row.text("farm") + (name.isEmpty() ? "" : ", " + name) + ": " + what + ".");
  }
}
