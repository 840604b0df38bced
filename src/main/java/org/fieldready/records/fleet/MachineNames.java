package org.fieldready.records.fleet;

import static org.fieldready.records.schema.FleetTables.MACHINES;
import static org.fieldready.records.schema.FleetTables.MODELS;
import static org.fieldready.records.schema.SourceTables.NUMBERS;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fieldready.function.value.Empty;
import org.fieldready.function.value.Text;
import org.fieldready.records.schema.Entry;
import org.fieldready.records.schema.LookAlikeLetters;
import org.fieldready.records.schema.Records;
import org.fieldready.records.schema.Remarks;

/** Gives each machine and model one name, where files know it by a name, a number, or both. */
final class MachineNames {
  private final Records records;
  private final Remarks remarks;
  private final Map<String, List<Entry>> byName = new HashMap<>();
  private final Map<String, List<Entry>> byNumber = new HashMap<>();

  MachineNames(Records records, Remarks remarks) {
    this.records = records;
    this.remarks = remarks;
  }

  /** {@code histories} are the tables whose rows each refer to a machine. */
  void settle(List<List<Entry>> histories) {
    List<Entry> machines = records.of(MACHINES);
    tellApart(List.of(machines));
    for (Entry machine : machines) {
      byName
          .computeIfAbsent(key(machine.text("machine")), unused -> new ArrayList<>())
          .add(machine);
      numbers(machine).stream()
          .distinct()
          .forEach(
              it -> byNumber.computeIfAbsent(key(it), unused -> new ArrayList<>()).add(machine));
    }
    histories.forEach(rows -> rows.replaceAll(this::resolved));
    tellApart(histories);
    joinMakes();
    machines.replaceAll(MachineNames::withoutNumbers);
    histories.forEach(rows -> rows.replaceAll(MachineNames::withoutNumbers));
  }

  /** Once all is settled, the name of the machine that a text means on a row's farm. */
  Optional<String> meantBy(String text, Entry row) {
    return byName.getOrDefault(key(text), List.of()).stream()
        .filter(it -> it.text("machine").equalsIgnoreCase(text) && isOfFarm(it, row))
        .findFirst()
        .or(() -> sole(byName, text, row))
        .or(() -> sole(byNumber, text, row))
        .map(machine -> machine.text("machine"));
  }

  /** All that {@link #meantBy} knows, though not as it is spelt. */
  Stream<String> known() {
    return Stream.concat(byName.keySet().stream(), byNumber.keySet().stream());
  }

  /** Many farms call a machine by its model, so that only the number tells two apart. */
  private void tellApart(List<List<Entry>> tables) {
    Map<List<String>, Set<String>> numbers = new HashMap<>();
    for (List<Entry> rows : tables) {
      for (Entry row : rows) {
        NUMBERS.stream()
            .filter(row::has)
            .findFirst()
            .ifPresent(
                id ->
                    numbers
                        .computeIfAbsent(sameName(row, id), unused -> new HashSet<>())
                        .add(key(row.text(id))));
      }
    }
    for (List<Entry> rows : tables) {
      rows.replaceAll(
          row -> {
            Optional<String> id = NUMBERS.stream().filter(row::has).findFirst();
            if (id.isEmpty()
                || (row.has("machine")
                    && numbers.getOrDefault(sameName(row, id.get()), Set.of()).size() < 2)) {
              return row;
            }
            if (row.has("machine")) {
              remarks.notice(
                  "%s: several machines are called %s, so each has its number added to its name."
                      .formatted(row.origin().source(), row.text("machine")));
            }
            return row.with(
                "machine", new Text((row.text("machine") + " " + row.text(id.get())).strip()));
          });
    }
  }

  private static List<String> sameName(Entry row, String numberField) {
    return List.of(row.key("farm").get(0), key(row.text("machine")), numberField);
  }

  /** A number is surer than a name, and may stand in the name's column. */
  private Entry resolved(Entry row) {
    Optional<Entry> machine =
        numbers(row).stream()
            .flatMap(
                number -> sole(byNumber, number, row).or(() -> sole(byName, number, row)).stream())
            .findFirst();
    if (machine.isEmpty() && !byName.containsKey(key(row.text("machine")))) {
      machine = sole(byNumber, row.text("machine"), row);
    }
    if (machine.isEmpty() && !row.has("number") && isNumeric(row)) {
      // Leading zeros and spaces come and go. Other differences are for the look-alikes.
      machine = sole(byName, row.text("machine"), row);
    }
    return machine
        .map(
            it ->
                withoutNumbers(row)
                    .with("machine", it.get("machine"))
                    .with("farm", row.has("farm") ? row.get("farm") : it.get("farm")))
        .orElse(row);
  }

  private static boolean isNumeric(Entry row) {
    return row.text("machine").matches("\\d+");
  }

  private static Optional<Entry> sole(Map<String, List<Entry>> index, String text, Entry row) {
    List<Entry> found =
        index.getOrDefault(key(text), List.of()).stream().filter(it -> isOfFarm(it, row)).toList();
    return !text.isEmpty()
            && found.stream().map(it -> it.key("farm", "machine")).distinct().count() == 1
        ? Optional.of(found.get(0))
        : Optional.empty();
  }

  static boolean isOfFarm(Entry machine, Entry row) {
    return !row.has("farm")
        || !machine.has("farm")
        || key(machine.text("farm")).equals(key(row.text("farm")));
  }

  /** The Models table may leave out the make that the machines have. */
  private void joinMakes() {
    Map<String, Set<String>> fullNames = new HashMap<>();
    for (Entry machine : records.of(MACHINES)) {
      fullNames
          .computeIfAbsent(key(machine.text("model")), unused -> new HashSet<>())
          .add(withMake(machine).text("model"));
    }
    records.of(MACHINES).replaceAll(MachineNames::withMake);
    Set<List<String>> used = records.grouped(MACHINES, "model").keySet();
    records
        .of(MODELS)
        .replaceAll(
            model -> {
              Entry joined = withMake(model);
              Set<String> names = fullNames.getOrDefault(key(model.text("model")), Set.of());
              String only = names.size() == 1 ? names.iterator().next() : "";
              boolean differsInMake =
                  !only.isEmpty() && !key(only).equals(key(joined.text("model")));
              return differsInMake
                      && model.has("model")
                      && !used.contains(joined.key("model"))
                      && !(model.has("make") && !key(only).equals(key(model.text("model"))))
                  ? joined.with("model", new Text(only))
                  : joined;
            });
  }

  private static Entry withMake(Entry entry) {
    String make = entry.text("make");
    String model = entry.text("model");
    return make.isEmpty()
        ? entry
        : entry
            .with("make", Empty.BLANK)
            .with(
                "model",
                new Text(key(model).startsWith(key(make)) ? model : (make + " " + model).strip()));
  }

  private static List<String> numbers(Entry row) {
    return NUMBERS.stream().filter(row::has).map(row::text).toList();
  }

  private static Entry withoutNumbers(Entry row) {
    Entry bare = row;
    for (String id : NUMBERS) {
      bare = row.has(id) ? bare.with(id, Empty.BLANK) : bare;
    }
    return bare;
  }

  private static String key(String name) {
    return LookAlikeLetters.skeleton(name).replace(" ", "").replaceFirst("^0+(?=\\d+$)", "");
  }
}
