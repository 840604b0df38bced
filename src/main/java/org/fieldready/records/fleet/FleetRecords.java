package org.fieldready.records.fleet;

import static org.fieldready.records.schema.FleetTables.CROPS;
import static org.fieldready.records.schema.FleetTables.FARMS;
import static org.fieldready.records.schema.FleetTables.HISTORY;
import static org.fieldready.records.schema.FleetTables.MACHINES;
import static org.fieldready.records.schema.FleetTables.OPERATIONS;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fieldready.function.value.Scalar;
import org.fieldready.function.value.Text;
import org.fieldready.model.numeric.Decimals;
import org.fieldready.records.schema.Entry;
import org.fieldready.records.schema.RecordType;
import org.fieldready.records.schema.Records;
import org.fieldready.records.schema.Remarks;
import org.fieldready.records.table.Repeats;
import org.fieldready.records.weather.DefaultClimate;

/**
 * Works out what a farm's files leave unsaid: whose machines they are, which farms and machines
 * there are, and the weather.
 */
public final class FleetRecords {
  private final Records records;
  private final Remarks remarks;

  public FleetRecords(Records records, Remarks remarks) {
    this.records = records;
    this.remarks = remarks;
  }

  /** {@code soleFarm} is the name for the farm if no file names any. */
  public void complete(String soleFarm) {
    List<Entry> farms = farmsIn(FARMS, MACHINES, OPERATIONS, CROPS, HISTORY);
    if (farms.size() <= 1) {
      Scalar farm = farms.isEmpty() ? new Text(soleFarm) : farms.get(0).get("farm");
      for (RecordType type : List.of(FARMS, MACHINES, OPERATIONS, CROPS, HISTORY)) {
        records.of(type).replaceAll(entry -> entry.has("farm") ? entry : entry.with("farm", farm));
      }
    }
    Repeats.mergeIn(records, MACHINES, remarks);
    Repeats.mergeIn(records, OPERATIONS, remarks);
    nameFarmsOfHistory();

    if (records.of(MACHINES).isEmpty()) {
      listMachines();
    }
    if (records.of(FARMS).isEmpty()) {
      records.set(FARMS, farmsIn(MACHINES, OPERATIONS, CROPS));
    }
    if (records.of(CROPS).isEmpty()) {
      records.grouped(OPERATIONS, "farm", "crop").values().stream()
          .map(work -> work.get(0).only("farm", "crop"))
          .filter(crop -> crop.has("crop"))
          .forEach(records.of(CROPS)::add);
    }
    DefaultClimate.settle(records, remarks);
  }

  /** Each farm that these tables name, as it is first spelt. */
  private List<Entry> farmsIn(RecordType... types) {
    List<Entry> rows = Stream.of(types).flatMap(type -> records.of(type).stream()).toList();
    return Entry.grouped(rows, "farm").values().stream()
        .map(group -> group.get(0).only("farm"))
        .filter(farm -> farm.has("farm"))
        .toList();
  }

  /** With its farm written out, a row keeps its meaning when another farm names a machine alike. */
  private void nameFarmsOfHistory() {
    Map<List<String>, List<Entry>> namesakes = records.grouped(MACHINES, "machine");
    records
        .of(HISTORY)
        .replaceAll(
            entry -> {
              List<Entry> machines = namesakes.getOrDefault(entry.key("machine"), List.of());
              return entry.has("farm") || machines.size() != 1
                  ? entry
                  : entry.with("farm", machines.get(0).get("farm"));
            });
  }

  private void listMachines() {
    for (List<Entry> periods : records.grouped(HISTORY, "farm", "machine").values()) {
      Entry machine = periods.get(0).only("machine", "farm");
      if (machine.has("machine")) {
        records.of(MACHINES).add(machine.with("meter", lastReading(periods)).unfinished());
      }
    }
    if (!records.of(MACHINES).isEmpty()) {
      remarks.notice(
          "No machines table was given, so the machines are listed from their records. Fill in"
              + " their type, season hours and rate.");
    }
  }

  /** The meter at the end of the last of these periods. */
  static double lastReading(List<Entry> periods) {
    return Decimals.of(
            periods.stream()
                .mapToDouble(period -> period.number("start") + period.number("worked"))
                .filter(Double::isFinite)
                .max()
                .orElse(0))
        .doubleValue();
  }
}
