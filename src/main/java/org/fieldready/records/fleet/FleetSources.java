package org.fieldready.records.fleet;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;
import static org.fieldready.records.schema.FleetTables.FARMS;
import static org.fieldready.records.schema.FleetTables.HISTORY;
import static org.fieldready.records.schema.FleetTables.MACHINES;
import static org.fieldready.records.schema.FleetTables.MODELS;
import static org.fieldready.records.schema.FleetTables.OPERATIONS;
import static org.fieldready.records.schema.FleetTables.WEATHER;
import static org.fieldready.records.schema.SourceTables.LOG;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fieldready.records.mapping.Rules;
import org.fieldready.records.mapping.Setting;
import org.fieldready.records.schema.Entry;
import org.fieldready.records.schema.Records;
import org.fieldready.records.schema.Remarks;
import org.fieldready.records.table.Labels;
import org.fieldready.records.table.SourceTable;
import org.fieldready.support.Plurals;

/**
 * Brings the tables of an import together: their names are made to agree, and logs become periods.
 */
public final class FleetSources {
  private final List<SourceTable> tables;
  private final List<SourceTable> logs;
  private final Records records;
  private final Remarks remarks;

  /**
   * The records already hold the entries of all the tables that are not {@linkplain #isLog logs}.
   */
  public FleetSources(List<SourceTable> tables, Records records, Remarks remarks) {
    this.tables = tables;
    this.logs = tables.stream().filter(FleetSources::isLog).toList();
    this.records = records;
    this.remarks = remarks;
  }

  /** Whether its rows must be worked on before they are periods. */
  public static boolean isLog(SourceTable table) {
    return table.type().is(LOG)
        || (table.type().is(HISTORY) && !table.rules().all(Setting.METER_REPLACED).isEmpty());
  }

  public void join(boolean logsFromNew) {
    List<List<Entry>> histories = new ArrayList<>(List.of(records.of(HISTORY)));
    logs.forEach(log -> histories.add(log.entries()));
    MachineNames names = new MachineNames(records, remarks);
    names.settle(histories);
    unifySpellings(histories);
    new MachineMentions(names, records, remarks).respell();
    nameFarms(histories);
    tables.stream().filter(SourceTable::isMachineImplied).forEach(this::checkImpliedMachine);
    Logs all = new Logs(logs, records, logsFromNew, remarks);
    for (SourceTable log : logs) {
      if (log.hasRepairs()) {
        new Jobs(log, remarks).keepBreakdowns();
      }
      new RepairHours(log, remarks).workOut();
      new MeterColumn(log, all::presentMeter, remarks).settle();
      LogBlanks.check(log, remarks);
    }
    if (logs.stream().noneMatch(SourceTable::hasRepairs)) {
      logs.forEach(this::reportNoRepairs);
    }
    tables.forEach(table -> table.account(remarks));
    warnOfEmptySources();
    List<Entry> periods =
        all.addPeriods(logs.stream().flatMap(log -> log.entries().stream()).toList());
    if (!periods.isEmpty()) {
      remarks.account(
          "The logs give %s, with %s h worked and %s h of repairs."
              .formatted(
                  Plurals.counted(periods.size(), "period"),
                  Labels.total(periods, "worked"),
                  Labels.total(periods, "repair")));
    }
    Map<String, List<Entry>> bySource =
        records.of(HISTORY).stream().collect(groupingBy(period -> period.origin().source()));
    tables.forEach(
        table ->
            HoursCheck.check(table, bySource.getOrDefault(table.source(), List.of()), remarks));
  }

  /** A file's name is no machine's unless the machines table says so, or no column could be. */
  private void checkImpliedMachine(SourceTable table) {
    List<Entry> rows = isLog(table) ? table.entries() : records.of(HISTORY);
    Predicate<Entry> isOwn = row -> row.origin().source().equals(table.source());
    Set<List<String>> listed = records.grouped(MACHINES, "machine").keySet();
    Optional<Entry> stranger =
        rows.stream()
            .filter(isOwn)
            .filter(
                row ->
                    listed.isEmpty()
                        ? table.hasUnusedColumns()
                        : !listed.contains(row.key("machine")))
            .findFirst();
    if (stranger.isPresent()) {
      remarks.problem(
          table.source(),
          "it has no column \"Machine\", and no machine is listed as \"%s\". Add the column, map it, or %s."
              .formatted(stranger.get().text("machine"), Rules.advice("machine default = NAME")));
      table.offerMapping(remarks);
      rows.removeIf(isOwn);
    }
  }

  private void warnOfEmptySources() {
    Set<String> fruitful =
        tables.stream()
            .filter(table -> !table.entries().isEmpty())
            .map(SourceTable::source)
            .collect(toSet());
    tables.stream()
        .filter(table -> !fruitful.contains(table.source()))
        .forEach(
            table ->
                remarks.warning(
                    table.source() + ": no row of it is used. Check that it is the right file."));
  }

  private void reportNoRepairs(SourceTable log) {
    remarks.problem(
        log.source(),
        "it has hours of work, but no file has a column \"Repair hours (h)\" for them.%s Add it, correct its header, or map it."
            .formatted(log.otherUnits()));
    log.offerMapping(remarks, "repair");
  }

  private void unifySpellings(List<List<Entry>> histories) {
    List<Entry> machines = records.of(MACHINES);
    List<Entry> operations = records.of(OPERATIONS);
    LookAlikes farms =
        new LookAlikes(remarks)
            .listedIn(records.of(FARMS), "farm")
            .usedIn(machines, "farm")
            .usedIn(operations, "farm");
    LookAlikes names = new LookAlikes(remarks).listedIn(machines, "machine");
    for (List<Entry> rows : histories) {
      farms.usedIn(rows, "farm");
      names.usedIn(rows, "machine");
    }
    Stream.of(
            farms,
            names,
            new LookAlikes(remarks)
                .listedIn(records.of(MODELS), "model")
                .usedIn(machines, "model")
                .usedIn(machines, "type")
                .usedIn(operations, "type"),
            new LookAlikes(remarks).usedIn(operations, "operation").usedIn(operations, "after"),
            new LookAlikes(remarks)
                .listedIn(records.of(WEATHER), "region")
                .usedIn(records.of(FARMS), "region"))
        .forEach(LookAlikes::unify);
  }

  /**
   * A log's row with no farm goes with those that name one, if only one farm has such a machine.
   */
  private void nameFarms(List<List<Entry>> histories) {
    Map<List<String>, Map<List<String>, Entry>> owners = new HashMap<>();
    Stream.concat(Stream.of(records.of(MACHINES)), histories.stream())
        .flatMap(List::stream)
        .filter(row -> row.has("farm"))
        .forEach(
            row ->
                owners
                    .computeIfAbsent(row.key("machine"), unused -> new HashMap<>())
                    .putIfAbsent(row.key("farm"), row));
    for (SourceTable log : logs) {
      log.entries()
          .replaceAll(
              row -> {
                Map<List<String>, Entry> farms = owners.getOrDefault(row.key("machine"), Map.of());
                return row.has("farm") || farms.size() != 1
                    ? row
                    : row.with("farm", farms.values().iterator().next().get("farm"));
              });
    }
  }
}
