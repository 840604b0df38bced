package org.fieldready.records.fleet;

import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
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

/**
 * What a farm entered in its input form.
 *
 * @param machines each with only the fields that differ from what was sent out; a cleared one is
 *     blank
 * @param periods the history rows with any hours in them
 * @param operations of a progress form: those that have changed
 * @param sentOperations of a progress form: all, as they were sent out
 * @param date of a progress form: the farm and its {@code asOf}. Another form's is blank.
 * @param removed the machines that were sent out and are no longer listed
 */
public record ReturnedForm(
    String farm,
    List<Entry> machines,
    List<Entry> periods,
    List<Entry> operations,
    List<Entry> sentOperations,
    Entry date,
    List<String> removed) {
  /** A form has no farm column: it speaks for the farm that it was made for. */
  public static final RecordType MACHINES =
      FleetTables.MACHINES.with(
          "machine", "type", "model", "meter", "seasonHours", "rate", "age", "pulledBy");

  public static final RecordType HISTORY =
      FleetTables.HISTORY.with("machine", "season", "start", "worked", "repair");

  /** The machines of a progress form. */
  public static final RecordType MACHINES_AT_WORK =
      FleetTables.MACHINES.with("machine", "backOn", "type", "rate", "pulledBy");

  public static final RecordType OPERATIONS =
      FleetTables.OPERATIONS.with("operation", "date", "area", "done", "field", "crop");

  /** The hidden table that keeps the operations as they were sent out. */
  public static final String SENT_WORK = "sentWork";

  /** The same for the machines. */
  public static final String SENT = "sent";

  /** The columns that forms of earlier formats lack, and so leave as the plan has them. */
  private static final Set<String> ADDED_LATER = Set.of("age", "pulledBy");

  private static final Entry NO_DATE = new Entry(Map.of(), Origin.NONE);

  /** Whether the farm has changed anything. */
  public boolean isAnswered() {
    return date.has("asOf")
        || Stream.of(machines, periods, operations, removed).anyMatch(rows -> !rows.isEmpty());
  }

  boolean reportsProgress() {
    return date.has("farm");
  }

  public static ReturnedForm read(SourceWorkbook workbook) throws IOException {
    Published names = workbook.names();
    Published.Place owner = names.place("form_farm").orElseThrow(ReturnedForm::broken);
    Scalar farm = owner.sheet().stored(owner.area().top(), owner.area().left());
    if (!(farm instanceof Text name)) {
      throw broken();
    }
    boolean isProgress = names.constant("input_operations").isPresent();
    RecordType machines = isProgress ? MACHINES_AT_WORK : MACHINES;
    Records entered = new Records();
    workbook.readInputs(
        List.of(machines, HISTORY, OPERATIONS, FleetTables.PROGRESS_DATE), entered, false);
    List<Entry> sent = sent(names, SENT, machines);
    List<Entry> sentWork = isProgress ? sent(names, SENT_WORK, OPERATIONS) : List.of();
    Set<List<String>> listed = entered.grouped(machines, "machine").keySet();
    UnaryOperator<Entry> own = entry -> entry.with("farm", farm);
    return new ReturnedForm(
        name.value(),
        changes(machines, entered.of(machines), sent).map(own).toList(),
        entered.of(HISTORY).stream()
            .filter(period -> period.has("worked") || period.has("repair"))
            .map(own)
            .toList(),
        changes(OPERATIONS, entered.of(OPERATIONS), sentWork).map(own).toList(),
        sentWork.stream().map(own).toList(),
        isProgress ? own.apply(date(entered, workbook.name())) : NO_DATE,
        sent.stream()
            .filter(machine -> machine.has("machine") && !listed.contains(machine.key("machine")))
            .map(machine -> machine.text("machine"))
            .sorted()
            .toList());
  }

  private static Entry date(Records entered, String file) {
    Entry given = entered.of(FleetTables.PROGRESS_DATE).stream().findFirst().orElse(NO_DATE);
    return new Entry(Map.of(), new Origin(file, 0, Map.of(), false))
        .with("asOf", given.get("asOf"));
  }

  /** The new rows whole, and of the others what tells them apart and what has changed. */
  private static Stream<Entry> changes(RecordType table, List<Entry> rows, List<Entry> sentRows) {
    String[] key = table.key().toArray(String[]::new);
    Map<List<String>, Entry> sent =
        sentRows.stream().collect(toMap(row -> row.key(key), row -> row, (first, second) -> first));
    return rows.stream()
        .flatMap(
            row -> {
              Entry old = sent.get(row.key(key));
              if (old == null) {
                return Stream.of(row);
              }
              Map<String, Scalar> changed =
                  table.fields().stream()
                      .map(Field::id)
                      .filter(id -> !row.key(id).equals(old.key(id)))
                      .collect(toMap(id -> id, row::get, (first, second) -> first, HashMap::new));
              if (changed.isEmpty()) {
                return Stream.of();
              }
              changed.putAll(row.only(key).values());
              return Stream.of(new Entry(changed, row.origin()));
            });
  }

  private static List<Entry> sent(Published names, String copy, RecordType table)
      throws FileException {
    Map<Integer, Map<String, Scalar>> rows = new TreeMap<>();
    for (Field field : table.fields()) {
      if (ADDED_LATER.contains(field.id()) && names.constant(copy + "_" + field.id()).isEmpty()) {
        continue;
      }
      Published.Place place =
          names.place(copy + "_" + field.id()).orElseThrow(ReturnedForm::broken);
      place
          .area()
          .forEachCell(
              (row, column) ->
                  rows.computeIfAbsent(row, unused -> new HashMap<>())
                      .put(field.id(), place.sheet().stored(row, column)));
    }
    rows.values().forEach(values -> values.values().removeIf(Empty.BLANK::equals));
    return rows.values().stream().map(values -> new Entry(values, Origin.NONE)).toList();
  }

  private static FileException broken() {
    return new FileException(
        "the hidden sheet of this form was deleted or changed", "Copy its rows into a fresh form.");
  }
}
