package org.fieldready.records.fleet;

import static org.fieldready.records.schema.FleetTables.HISTORY;
import static org.fieldready.records.schema.FleetTables.MACHINES;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.fieldready.records.mapping.Line;
import org.fieldready.records.mapping.Rules;
import org.fieldready.records.mapping.Setting;
import org.fieldready.records.schema.Entry;
import org.fieldready.records.schema.LookAlikeLetters;
import org.fieldready.records.schema.NumberSpans;
import org.fieldready.records.schema.Records;
import org.fieldready.records.schema.Remarks;
import org.fieldready.records.table.Labels;
import org.fieldready.records.table.RepeatedRows;
import org.fieldready.records.table.SourceTable;
import org.fieldready.support.Plurals;

/** Makes each machine's periods from all that the logs say of it. */
final class Logs {
  private final Records records;
  private final boolean fromNew;
  private final Remarks remarks;
  private final Map<String, SourceTable> tables = new HashMap<>();
  private final Map<List<String>, List<Entry>> machines;
  private final Map<List<String>, List<Entry>> history;
  private final Set<Line> replacements = new LinkedHashSet<>();
  private final Set<Entry> outdated = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<Entry> periods = new ArrayList<>();
  private final List<String> troubleFree = new ArrayList<>();
  private final List<String> countedBack = new ArrayList<>();
  private final List<String> withoutPeriod = new ArrayList<>();
  private final List<String> withoutRepair = new ArrayList<>();

  Logs(List<SourceTable> sources, Records records, boolean fromNew, Remarks remarks) {
    this.records = records;
    this.fromNew = fromNew;
    this.remarks = remarks;
    machines = records.grouped(MACHINES, "machine");
    history = records.grouped(HISTORY, "machine");
    for (SourceTable table : sources) {
      table.entries().forEach(row -> tables.put(row.origin().place(), table));
      replacements.addAll(table.rules().all(Setting.METER_REPLACED));
    }
  }

  /** The meter of a row's machine in the machines table; NaN if it has none. */
  double presentMeter(Entry row) {
    return of(machines, row).stream()
        .mapToDouble(it -> it.number("meter"))
        .filter(Double::isFinite)
        .findFirst()
        .orElse(Double.NaN);
  }

  /** Adds the periods to the history, and gives them. */
  List<Entry> addPeriods(List<Entry> rows) {
    boolean hasRepairs = rows.stream().anyMatch(row -> row.has("repair"));
    Set<Line> unused = new LinkedHashSet<>(replacements);
    for (List<Entry> log : Entry.grouped(rows, "farm", "machine").values()) {
      String name = LookAlikeLetters.skeleton(log.get(0).text("machine"));
      List<Line> own =
          replacements.stream()
              .filter(line -> LookAlikeLetters.skeleton(line.part(1)).equals(name))
              .toList();
      own.forEach(unused::remove);
      HourMeter meter = new HourMeter(presentMeter(log.get(0)), own, remarks);
      if (hasRepairs) {
        int before = periods.size();
        add(Overlaps.removed(distinct(log), this::rules, remarks), meter);
        if (periods.size() == before) {
          withoutPeriod.add(log.get(0).text("machine"));
        } else if (log.stream().noneMatch(row -> row.has("repair"))) {
          withoutRepair.add(log.get(0).text("machine"));
        }
        meter.reportUnusedReplacements();
        updateMeter(log.get(0), meter.present());
      }
    }
    unused.forEach(
        line ->
            remarks.problem(
                line.place(), "no log has a machine " + line.part(1) + ". Correct its name."));
    records.of(HISTORY).removeIf(outdated::contains);
    records.of(HISTORY).addAll(periods);
    report();
    return periods;
  }

  private List<Entry> distinct(List<Entry> log) {
    List<Entry> distinct =
        RepeatedRows.distinct(
            log,
            row ->
                row.has("meter") || row.has("season") || row.has("start")
                    ? row.key("meter", "start", "worked", "repair", "day")
                    : row);
    if (distinct.size() < log.size()) {
      remarks.warning(
          "Merged %s in the log of %s, which differ from others in nothing."
              .formatted(
                  Plurals.counted(log.size() - distinct.size(), "repeated row"),
                  log.get(0).text("machine")));
    }
    Map<List<String>, Entry> seen = new HashMap<>();
    for (Entry row : distinct) {
      Entry other =
          row.has("meter") && row.has("repair")
              ? seen.putIfAbsent(row.key("meter", "day"), row)
              : null;
      if (other != null
          && !other.origin().source().equals(row.origin().source())
          && row.origin().differences(other.origin()).isEmpty()
          && !row.key("repair").equals(other.key("repair"))) {
        remarks.problem(
            row.origin().place("repair"),
            "it conflicts with the same reading in "
                + other.origin().place()
                + ". Keep the one that is right.");
      }
    }
    return distinct;
  }

  private void add(List<Entry> log, HourMeter meter) {
    List<Entry> spans = log.stream().filter(Logs::isSpan).toList();
    List<Entry> others = log.stream().filter(row -> !isSpan(row)).toList();
    boolean spansHaveRepairs = spans.stream().anyMatch(row -> row.has("repair"));
    boolean hasReadings = others.stream().anyMatch(row -> row.has("meter"));
    if (hasReadings && (!spansHaveRepairs || others.stream().anyMatch(row -> row.has("repair")))) {
      addReadings(others, meter);
      if (spansHaveRepairs) {
        addSpans(spans, List.of(), meter);
      }
    } else if (!spans.isEmpty()) {
      List<Entry> repairs = others.stream().filter(row -> row.has("repair")).toList();
      if (spansHaveRepairs && !repairs.isEmpty()) {
        remarks.problem(
            repairs.get(0).origin().place(),
            "%s gives the repairs of %s too, so they may be counted twice. Leave one out, or %s for it."
                .formatted(
                    spans.get(0).origin().source(),
                    log.get(0).text("machine"),
                    Rules.advice("repair hours = none")));
      }
      addSpans(spans, repairs, meter);
    } else {
      SourceTable table = tableOf(log.get(0));
      remarks.problem(
          table.source(),
          "it has repairs of %s, but no file has its meter readings or hours worked. Add them, or map their column.%s"
              .formatted(log.get(0).text("machine"), table.otherUnits()));
      table.offerMapping(remarks, "meter", "worked");
    }
  }

  private static boolean isSpan(Entry row) {
    return row.has("worked") || row.has("end");
  }

  private void addReadings(List<Entry> rows, HourMeter meter) {
    Entry any = rows.get(0);
    boolean isUnordered =
        rules(any).get(Setting.ROW_ORDER).isPresent()
            && rows.stream().noneMatch(row -> row.has("day"));
    MeterLog log =
        new MeterLog(
            isUnordered
                ? rows.stream().sorted(ReadingOrder.byValue("meter")).toList()
                : ReadingOrder.of(rows, "meter"),
            meter,
            fromNew,
            remarks);
    periods.addAll(log.periods());
    if (!fromNew) {
      remarks.notice(
          "The first reading of each repair log only opens it; give --from-new if the logs start at"
              + " meter 0.");
    }
    boolean goesOn = rules(any).get(Setting.LOG_ENDS).isPresent();
    for (Entry period : of(history, any)) {
      double start = period.number("start");
      // An earlier import of a shorter log took these hours for trouble-free.
      if (period.number("repair") == 0
          && !period.has("season")
          && start >= log.firstReading()
          && start < log.lastReading()) {
        outdated.add(period);
      } else {
        goesOn |= start + period.number("worked") > log.lastReading() + HourMeter.SLACK;
      }
    }
    log.rest(goesOn ? Double.NaN : meter.present())
        .ifPresent(
            rest -> {
              periods.add(rest);
              if (rest.number("worked") > 0) {
                troubleFree.add(
                    rest.text("machine") + " " + Labels.amount(rest.number("worked")) + " h");
              }
            });
  }

  private void addSpans(List<Entry> spans, List<Entry> repairs, HourMeter meter) {
    WorkLog log = new WorkLog(ReadingOrder.of(spans, "start"), meter, remarks);
    repairs.forEach(log::add);
    boolean isAssumed = !log.hasMeter() && !fromNew;
    List<Entry> made = log.periods(fromNew);
    periods.addAll(made);
    if (isAssumed) {
      countedBack.add(
          made.get(0).text("machine") + " " + Labels.amount(made.get(0).number("start")));
    }
  }

  private void updateMeter(Entry row, double present) {
    if (present > presentMeter(row)) {
      List<Entry> own = of(machines, row);
      records.of(MACHINES).replaceAll(it -> own.contains(it) ? it.with("meter", present) : it);
      remarks.warning(
          "The meter of %s is taken to be the new one's, so its lifetime hours are %s."
              .formatted(row.text("machine"), Labels.amount(present)));
    }
  }

  private void report() {
    warn(
        troubleFree,
        "The hours from the last reading up to the present meter count as worked, with no repair"
            + " but those logged: %s. If the log simply stops early, complete it, or "
            + Rules.advice("log ends = early")
            + ".");
    warn(
        countedBack,
        "No start meter is given, so the hours are counted back from the present meter, or else"
            + " from 0. They start at: %s.");
    warn(
        withoutRepair,
        "No file has a repair of %s, so all the hours worked count as trouble-free.");
    if (remarks.problems().isEmpty()) {
      warn(
          withoutPeriod,
          "The logs give no period for %s, since that takes two readings. Check the names.");
    }
  }

  private void warn(List<String> machineNames, String text) {
    if (!machineNames.isEmpty()) {
      remarks.warning(text.replace("%s", NumberSpans.listed(machineNames)));
    }
  }

  private SourceTable tableOf(Entry row) {
    return Objects.requireNonNull(tables.get(row.origin().place()));
  }

  private Rules rules(Entry row) {
    return tableOf(row).rules();
  }

  private static List<Entry> of(Map<List<String>, List<Entry>> byName, Entry row) {
    return byName.getOrDefault(row.key("machine"), List.of()).stream()
        .filter(it -> !it.has("farm") || !row.has("farm") || it.key("farm").equals(row.key("farm")))
        .toList();
  }
}
