package org.fieldready.records.fleet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.fieldready.records.mapping.Rules;
import org.fieldready.records.mapping.Setting;
import org.fieldready.records.schema.Entry;
import org.fieldready.records.schema.Origin;
import org.fieldready.records.schema.Remarks;
import org.fieldready.records.table.SourceTable;
import org.fieldready.workbook.Dates;

/**
 * Gives each row of a log its day, season and repair hours. Stated downtime wins over the time for
 * which an order was open, and that over labour hours.
 */
final class RepairHours {
  static final int LONGEST_ORDER_DAYS = 3_660;

  private final SourceTable table;
  private final Remarks remarks;
  private final WorkingTime workingTime;
  private final boolean hasTimes;
  private final List<Integer> byLabour = new ArrayList<>();
  private final List<Integer> overNight = new ArrayList<>();
  private final List<Integer> labourOnly = new ArrayList<>();

  RepairHours(SourceTable table, Remarks remarks) {
    this.table = table;
    this.remarks = remarks;
    this.workingTime = WorkingTime.of(table.rules());
    this.hasTimes =
        table.has("openedTime", "closedTime")
            || table.entries().stream()
                .anyMatch(row -> row.number("opened") % 1 > 0 || row.number("closed") % 1 > 0);
  }

  void workOut() {
    table.entries().replaceAll(this::timed);
    if (!table.hasRepairs()) {
      return;
    }
    if (!hasTimes && !table.has("repair", "labour") && !countsWholeDays()) {
      remarks.problem(
          table.place("opened"),
          "its orders have dates but no times, so their hours are not known. To count each day in full, %s."
              .formatted(Rules.advice("working day = 8:00-20:00")));
      table.entries().clear();
    }
    warn(
        table.leaveOut(row -> Optional.of("as still open").filter(unused -> isOpen(row))).stream()
            .map(row -> row.origin().row())
            .toList(),
        "left out as still open, with no hours yet.");
    table.entries().replaceAll(row -> row.has("repair") ? checked(row) : withHours(row));
    warn(
        byLabour,
        "labour hours stand in for downtime. They leave out waiting for parts or a mechanic, so"
            + " availability may come out too high.");
    warn(
        labourOnly,
        "there are labour hours, but a downtime of 0. Check that it does not mean unknown.");
    warn(
        overNight,
        "an order that spans a night counts only %s. To change that, %s, or \"season months = 3-11\"."
            .formatted(workingTime.described(), Rules.advice("working day = 6:00-22:00")));
  }

  private boolean countsWholeDays() {
    return !hasTimes
        && !table.has("repair", "labour")
        && table.rules().get(Setting.WORKING_DAY).isPresent();
  }

  /** Joins dates with their times. A row keeps "opened" and "closed" only as exact moments. */
  private Entry timed(Entry row) {
    double day = Math.floor(first(row.number("day"), row.number("opened"), row.number("closed")));
    double opened = moment(row, "opened", first(row.number("opened"), day));
    double closed = moment(row, "closed", first(row.number("closed"), opened));
    if (closed < opened && !row.has("closed")) {
      closed++;
    }
    if (row.number("day") % 1 > 0 && Double.isNaN(opened)) {
      // Two like repairs on one day are told apart by their times.
      return seasoned(row.with("openedTime", row.number("day") % 1), day);
    }
    return seasoned(
        row.with("opened", opened).with("closed", countsWholeDays() ? closed + 1 : closed), day);
  }

  private static Entry seasoned(Entry row, double day) {
    return Double.isNaN(day) || row.has("season")
        ? row.with("day", day)
        : row.with("day", day).with("season", Dates.FROM_1900.date(day).getYear());
  }

  private static double moment(Entry row, String field, double day) {
    return row.has(field + "Time")
        ? Math.floor(day) + row.number(field + "Time")
        : row.number(field);
  }

  private boolean isOpen(Entry row) {
    return Stream.of("repair", "labour", "closed", "worked", "end")
            .noneMatch(field -> row.has(field) || remarks.isUnreadable(row.origin(), field))
        && (table.has("closed", "closedTime")
            ? row.has("opened")
            : row.text("status")
                .matches("(?iu)open|in progress|відкрит.*|открыт.*|[ву] р[оа]бот."));
  }

  private Entry checked(Entry row) {
    if (row.number("repair") == 0 && row.number("labour") > 0) {
      labourOnly.add(row.origin().row());
    }
    return hasTimes ? row : row.with("opened", Double.NaN);
  }

  private Entry withHours(Entry row) {
    Origin origin = row.origin();
    double opened = row.number("opened");
    double closed = row.number("closed");
    if (remarks.isUnreadable(origin, "repair")) {
      return row;
    }
    if ((hasTimes || countsWholeDays()) && !Double.isNaN(opened + closed)) {
      if (closed < opened || closed > opened + LONGEST_ORDER_DAYS) {
        remarks.unreadable(
            origin,
            "closed",
            "the order is closed %s it was opened. Correct one of the two."
                .formatted(closed < opened ? "before" : "over ten years after"));
        return row;
      }
      if (WorkingTime.countsWhole(opened, closed)) {
        return row.with("repair", WorkingTime.hours(opened, closed));
      }
      overNight.add(origin.row());
      return row.with("repair", workingTime.neededHours(opened, closed));
    }
    if (row.has("labour")) {
      byLabour.add(origin.row());
    }
    return row.with("repair", row.get("labour")).with("opened", Double.NaN);
  }

  private void warn(List<Integer> rows, String text) {
    remarks.warning(table.source(), rows, text);
  }

  private static double first(double... values) {
    return DoubleStream.of(values).filter(Double::isFinite).findFirst().orElse(Double.NaN);
  }
}
