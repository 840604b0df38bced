package org.fieldready.records.fleet;

import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.fieldready.function.value.Empty;
import org.fieldready.function.value.Scalar;
import org.fieldready.function.value.Text;
import org.fieldready.layout.Published;
import org.fieldready.records.schema.Entry;
import org.fieldready.records.schema.Field;
import org.fieldready.records.schema.FleetTables;
import org.fieldready.records.schema.Origin;
import org.fieldready.records.schema.RecordType;
import org.fieldready.records.schema.Records;
import org.fieldready.records.table.SourceWorkbook;
import org.fieldready.support.FileException;
import org.jspecify.annotations.Nullable;

/**
 * What a farm entered in its input form.
 *
 * @param machines each with only the fields that differ from what was sent out; a cleared one is
 *     blank
 * @param periods the history rows with any hours in them
 * @param removed the machines that were sent out and are no longer listed
 */
public record ReturnedForm(
    String farm, List<Entry> machines, List<Entry> periods, List<String> removed) {
  /** A form has no farm column: it speaks for the farm that it was made for. */
  public static final RecordType MACHINES =
      FleetTables.MACHINES.with(
          "machine", "type", "model", "meter", "seasonHours", "rate", "age", "pulledBy");

  public static final RecordType HISTORY =
      FleetTables.HISTORY.with("machine", "season", "start", "worked", "repair");

  /** The hidden table that keeps the machines as they were sent out. */
  public static final String SENT = "sent";

  /** The columns that forms of earlier formats lack, and so leave as the plan has them. */
  private static final Set<String> ADDED_LATER = Set.of("age", "pulledBy");

  /** Whether the farm has changed anything. */
  public boolean isAnswered() {
    return !machines.isEmpty() || !periods.isEmpty() || !removed.isEmpty();
  }

  public static ReturnedForm read(SourceWorkbook workbook) throws IOException {
    Published names = workbook.names();
    Published.Place owner = names.place("form_farm").orElseThrow(ReturnedForm::broken);
    Scalar farm = owner.sheet().stored(owner.area().top(), owner.area().left());
    if (!(farm instanceof Text name)) {
      throw broken();
    }
    Records entered = new Records();
    workbook.readInputs(List.of(MACHINES, HISTORY), entered, false);
    Map<List<String>, Entry> sent = sent(names);
    Set<List<String>> listed = entered.grouped(MACHINES, "machine").keySet();
    return new ReturnedForm(
        name.value(),
        entered.of(MACHINES).stream()
            .flatMap(machine -> changes(machine, sent.get(machine.key("machine"))).stream())
            .map(entry -> entry.with("farm", farm))
            .toList(),
        entered.of(HISTORY).stream()
            .filter(period -> period.has("worked") || period.has("repair"))
            .map(entry -> entry.with("farm", farm))
            .toList(),
        sent.values().stream()
            .filter(machine -> machine.has("machine") && !listed.contains(machine.key("machine")))
            .map(machine -> machine.text("machine"))
            .sorted()
            .toList());
  }

  private static Optional<Entry> changes(Entry machine, @Nullable Entry sent) {
    if (sent == null) {
      return Optional.of(machine);
    }
    Map<String, Scalar> changed = new HashMap<>();
    MACHINES.fields().stream()
        .map(Field::id)
        .filter(id -> !machine.key(id).equals(sent.key(id)))
        .forEach(id -> changed.put(id, machine.get(id)));
    return changed.isEmpty()
        ? Optional.empty()
        : Optional.of(new Entry(changed, machine.origin()).with("machine", machine.get("machine")));
  }

  private static Map<List<String>, Entry> sent(Published names) throws FileException {
    Map<Integer, Map<String, Scalar>> rows = new TreeMap<>();
    for (Field field : MACHINES.fields()) {
      if (ADDED_LATER.contains(field.id()) && names.constant(SENT + "_" + field.id()).isEmpty()) {
        continue;
      }
      Published.Place place =
          names.place(SENT + "_" + field.id()).orElseThrow(ReturnedForm::broken);
      place
          .area()
          .forEachCell(
              (row, column) ->
                  rows.computeIfAbsent(row, unused -> new HashMap<>())
                      .put(field.id(), place.sheet().stored(row, column)));
    }
    rows.values().forEach(values -> values.values().removeIf(Empty.BLANK::equals));
    return rows.values().stream()
        .map(values -> new Entry(values, Origin.NONE))
        .collect(toMap(entry -> entry.key("machine"), entry -> entry, (first, second) -> first));
  }

  private static FileException broken() {
    return new FileException(
        "the hidden sheet of this form was deleted or changed", "Copy its rows into a fresh form.");
  }
}
