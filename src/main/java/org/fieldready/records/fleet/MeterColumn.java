package org.fieldready.records.fleet;

import static org.fieldready.records.schema.FleetTables.HOURS_IN_A_YEAR;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fieldready.records.mapping.Rules;
import org.fieldready.records.mapping.Setting;
import org.fieldready.records.schema.Entry;
import org.fieldready.records.schema.Remarks;
import org.fieldready.records.table.SourceTable;
import org.fieldready.workbook.Dates;

/** Tells whether a column such as "Engine hours" is a meter, or the hours of each day or year. */
final class MeterColumn {
  /** How near a sum of years must be to the present meter to be taken for the same. */
  private static final double CLOSE = 0.02;

  private final SourceTable table;
  private final ToDoubleFunction<Entry> presentMeter;
  private final Remarks remarks;
  private final Collection<List<Entry>> machines;

  MeterColumn(SourceTable table, ToDoubleFunction<Entry> presentMeter, Remarks remarks) {
    this.table = table;
    this.presentMeter = presentMeter;
    this.remarks = remarks;
    List<Entry> readings = table.entries().stream().filter(row -> row.has("meter")).toList();
    this.machines = Entry.grouped(readings, "farm", "machine").values();
  }

  void settle() {
    if (machines.isEmpty()) {
      return;
    }
    boolean isVouchedFor =
        table.isMapped("meter") || !table.rules().all(Setting.METER_REPLACED).isEmpty();
    if (table.has("start") && !table.isMapped("meter")) {
      besideStart();
    } else if (!isVouchedFor && isDaily()) {
      readAs("worked", "hours per day, since none is above 24");
    } else if (!isVouchedFor && isYearly()) {
      settleYears();
    } else if (!isVouchedFor && isMonthly() && mayAddUp()) {
      ask("even its sum is no more than the machines' meters", "month");
    } else if (isNewestFirst()) {
      Collections.reverse(table.entries());
      remarks.warning(
          table.place("meter")
              + ": it has no dates and its readings only fall, so the newest is taken to be"
              + " first.");
    }
  }

  /** Beside a start meter, it is the end meter if each row begins where the last one ended. */
  private void besideStart() {
    boolean isEnd =
        machines.stream()
            .allMatch(
                rows ->
                    rows.stream().noneMatch(row -> row.number("meter") < row.number("start"))
                        && steps(rows, "meter").allMatch(step -> step >= 0)
                        && (rows.size() == 1 || steps(rows, "meter").anyMatch(step -> step > 0)));
    readAs(
        isEnd ? "end" : "worked",
        isEnd ? "the meter at the end of each period" : "hours worked, beside a start meter");
  }

  private boolean isDaily() {
    return table.entries().stream().allMatch(row -> row.has("day") && !(row.number("meter") > 24))
        && machines.stream()
            .anyMatch(
                rows ->
                    rows.stream().anyMatch(row -> row.number("meter") > 0)
                        && (stalls(sorted(rows, "day"))
                            || presentMeter.applyAsDouble(rows.get(0)) > 24 * (rows.size() + 1)));
  }

  private boolean isYearly() {
    return machines.stream().anyMatch(rows -> rows.size() > 1)
        && machines.stream()
            .allMatch(
                rows ->
                    rows.stream()
                            .allMatch(
                                row ->
                                    !row.has("day")
                                        && row.has("season")
                                        && row.number("meter") <= HOURS_IN_A_YEAR)
                        && rows.stream().map(row -> row.text("season")).distinct().count()
                            == rows.size());
  }

  /** A meter that falls may have been replaced, so only the present meter can settle it. */
  private void settleYears() {
    boolean stalls =
        machines.stream()
            .anyMatch(
                rows ->
                    steps(sorted(rows, "season"), "meter").anyMatch(step -> step < 0)
                        || (rows.size() > 1 && steps(rows, "meter").allMatch(step -> step == 0)));
    boolean addsUp =
        machines.stream().allMatch(rows -> Math.abs(shareOfPresent(rows) - 1) <= CLOSE);
    if (stalls && addsUp) {
      readAs("worked", "each year's hours, since they add up to the machines' meters");
    } else if (stalls) {
      ask("it falls or stands still from year to year", "year");
    } else if (mayAddUp()) {
      ask("even its sum is no more than the machines' meters", "year");
    }
  }

  /** Whether each row is dated at the end of a month, or by the month alone. */
  private boolean isMonthly() {
    return machines.stream().anyMatch(rows -> rows.size() > 1)
        && table.entries().stream()
            .allMatch(
                row ->
                    row.has("day")
                        && Dates.FROM_1900.date(row.number("day") + 1).getDayOfMonth() == 1);
  }

  private boolean mayAddUp() {
    return machines.stream()
        .allMatch(
            rows ->
                shareOfPresent(rows) <= 1 + CLOSE
                    && rows.stream().allMatch(row -> row.number("meter") > 0));
  }

  private void ask(String evidence, String span) {
    String header = table.headerOf("meter");
    remarks.problem(
        table.place("meter"),
        "%s, so it may hold each %s's hours and be no meter. If it does, %s; if it is a meter, \"meter = %s\"."
            .formatted(evidence, span, Rules.advice("hours worked = " + header), header));
    table.entries().clear();
  }

  private boolean isNewestFirst() {
    return table.entries().stream().noneMatch(row -> row.has("day"))
        && table.rules().all(Setting.METER_REPLACED).isEmpty()
        && machines.stream().allMatch(rows -> steps(rows, "meter").allMatch(step -> step <= 0))
        && machines.stream().allMatch(rows -> steps(rows, "season").noneMatch(step -> step > 0))
        && machines.stream()
            .anyMatch(rows -> steps(rows, "meter").filter(step -> step < 0).count() > 1);
  }

  private double shareOfPresent(List<Entry> rows) {
    return Entry.sum(rows, "meter") / presentMeter.applyAsDouble(rows.get(0));
  }

  private void readAs(String field, String what) {
    table.reread("meter", field);
    remarks.warning(
        "%s: it is read as %s. If that is wrong, %s."
            .formatted(table.place(field), what, Rules.advice("meter = " + table.headerOf(field))));
  }

  private static boolean stalls(List<Entry> rows) {
    return steps(rows, "meter").anyMatch(step -> step < 0);
  }

  private static List<Entry> sorted(List<Entry> rows, String field) {
    return rows.stream().sorted(Comparator.comparingDouble(row -> row.number(field))).toList();
  }

  private static DoubleStream steps(List<Entry> rows, String field) {
    return IntStream.range(1, rows.size())
        .mapToDouble(i -> rows.get(i).number(field) - rows.get(i - 1).number(field));
  }
}
