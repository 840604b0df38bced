package org.fieldready.records.fleet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fieldready.model.numeric.Decimals;
import org.fieldready.records.schema.Entry;
import org.fieldready.records.schema.Remarks;
import org.fieldready.records.table.Labels;
import org.fieldready.workbook.Dates;
import org.jspecify.annotations.Nullable;

/**
 * Turns one machine's meter readings into the periods between them. A repair belongs to the period
 * that ends at its own reading, or else at the next one.
 */
final class MeterLog {
  /** Twice what a clock can run leaves room for a date that was entered late. */
  private static final double ABSURD_HOURS_A_DAY = 48;

  private static final int DAYS_THAT_PROVE_IT = 30;

  /** With more readings than this, those with no repair are kept only at each month's end. */
  private static final int MOST_BARE_READINGS = 50;

  private final List<Entry> rows;
  private final HourMeter meter;
  private final boolean fromNew;
  private final Remarks remarks;
  private final List<Entry> periods = new ArrayList<>();
  private final List<Entry> waiting = new ArrayList<>();
  private @Nullable Entry first;
  private @Nullable Entry last;
  private double periodStart;

  /** The rows are in the order of time. Unless {@code fromNew}, the first only opens the log. */
  MeterLog(List<Entry> rows, HourMeter meter, boolean fromNew, Remarks remarks) {
    this.rows = rows;
    this.meter = meter;
    this.fromNew = fromNew;
    this.remarks = remarks;
  }

  /** The periods up to the last reading. */
  List<Entry> periods() {
    boolean isDense = rows.stream().filter(row -> !row.has("repair")).count() > MOST_BARE_READINGS;
    for (int i = 0; i < rows.size(); i++) {
      Entry row = rows.get(i);
      if (!row.has("meter") || isUnknownZero(i)) {
        waiting.add(row);
        if (row.origin().columns().containsKey("meter")) {
          remarks.warning(
              "%s: the %s is taken to mean unknown, so the repair counts towards the next reading."
                  .formatted(row.origin().place("meter"), row.has("meter") ? "0" : "blank"));
        }
      } else {
        boolean canWait =
            isDense
                && !row.has("repair")
                && i + 1 < rows.size()
                && month(row) == month(rows.get(i + 1));
        read(row.with("meter", meter.lifetime(row.number("meter"), row)), canWait);
      }
    }
    checkPace();
    return periods;
  }

  double firstReading() {
    return first == null || fromNew ? 0 : first.number("meter");
  }

  double lastReading() {
    return periodStart;
  }

  /** The period from the last reading up to a meter, with the repairs that came after that. */
  Optional<Entry> rest(double present) {
    double end = present > periodStart + HourMeter.SLACK ? present : periodStart;
    if (last == null || (end == periodStart && waiting.isEmpty())) {
      return Optional.empty();
    }
    Entry row =
        waiting.isEmpty()
            ? last.only("machine", "farm")
            : waiting.get(waiting.size() - 1).only("machine", "farm", "season");
    return Optional.of(period(row, end));
  }

  private void read(Entry row, boolean canWait) {
    Entry before = last;
    last = row;
    if (before != null && row.number("meter") < before.number("meter")) {
      meter.reportFall(before, row, "meter", before.number("meter"), row.number("meter"));
      periodStart = Math.max(periodStart, before.number("meter"));
    } else if (before == null && !fromNew) {
      open(row);
    } else if (!canWait && row.number("meter") >= periodStart) {
      boolean isEmpty =
          row.number("meter") == periodStart && !row.has("repair") && waiting.isEmpty();
      if (!isEmpty) {
        periods.add(period(row, row.number("meter")));
      }
    }
    first = first == null ? row : first;
  }

  private void open(Entry row) {
    periodStart = row.number("meter");
    waiting.removeIf(
        repair -> !(repair.number("repair") > 0) || repair.number("day") == row.number("day"));
    if (!waiting.isEmpty()) {
      remarks.warning(
          "%s: %s h of repairs of %s are left out, since they come before its first meter reading."
              .formatted(
                  waiting.get(0).origin().place(),
                  Labels.total(waiting, "repair"),
                  row.text("machine")));
    }
    waiting.clear();
  }

  private Entry period(Entry row, double end) {
    waiting.add(row);
    Entry period =
        row.only("machine", "farm", "season")
            .numbered()
            .with("start", periodStart)
            .with("worked", Decimals.of(end).subtract(Decimals.of(periodStart)).doubleValue())
            .with("repair", Entry.sum(waiting, "repair"));
    waiting.clear();
    periodStart = end;
    return period;
  }

  /** A 0 is a reading only at the start of a log, and if the next could follow from it. */
  private boolean isUnknownZero(int index) {
    Entry row = rows.get(index);
    if (row.number("meter") != 0) {
      return false;
    }
    Optional<Entry> next =
        rows.subList(index, rows.size()).stream().filter(it -> it.number("meter") > 0).findFirst();
    if (last != null && last.number("meter") > 0) {
      return !meter.awaitsReplacement()
          || next.filter(it -> it.number("meter") < lastReading()).isEmpty();
    }
    return !fromNew && next.filter(it -> pace(row, it) > ABSURD_HOURS_A_DAY).isPresent();
  }

  /** A meter that outruns the clock counts something else, most often kilometres. */
  private void checkPace() {
    if (first == null || last == null || !(pace(first, last) > 24)) {
      return;
    }
    String text =
        "the meter of %s gains %s a day, which no hour meter can. Check that it is not kilometres, and check the dates."
            .formatted(last.text("machine"), Labels.amount(Math.rint(pace(first, last))));
    if (pace(first, last) > ABSURD_HOURS_A_DAY
        && last.number("day") - first.number("day") >= DAYS_THAT_PROVE_IT) {
      remarks.problem(last.origin().place("meter"), text);
    } else {
      remarks.warning(last.origin().place("meter") + ": " + text);
    }
  }

  private static double pace(Entry from, Entry to) {
    return (to.number("meter") - from.number("meter"))
        / (to.number("day") - from.number("day") + 1);
  }

  /** A number for the month of a row; NaN, which equals nothing, if it has no day. */
  static double month(Entry row) {
    return row.has("day")
        ? Dates.FROM_1900.date(row.number("day")).withDayOfMonth(1).toEpochDay() * 1.0
        : Double.NaN;
  }
}
