package org.fieldready.records.fleet;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import org.fieldready.records.mapping.Rules;
import org.fieldready.records.schema.Entry;
import org.fieldready.records.schema.Remarks;
import org.fieldready.records.table.Labels;

/** Counts once the hours for which two rows stop the same machine. */
final class Overlaps {
  /** Stated hours are rounded. */
  private static final double SLACK_HOURS = 0.26;

  private Overlaps() {}

  static List<Entry> removed(List<Entry> rows, Function<Entry, Rules> rules, Remarks remarks) {
    List<Entry> timed = new ArrayList<>(rows);
    timed.removeIf(row -> !row.has("opened") || !(row.number("repair") > 0));
    timed.sort(Comparator.comparingDouble(row -> row.number("opened")));
    IdentityHashMap<Entry, Entry> shortened = new IdentityHashMap<>();
    Entry longest = null;
    for (Entry row : timed) {
      if (longest != null && WorkingTime.hours(row.number("opened"), end(longest)) > 0) {
        double until = Math.min(end(row), end(longest));
        double own = hoursUntil(row, until, WorkingTime.of(rules.apply(row)));
        boolean isKnown =
            !Double.isNaN(own + hoursUntil(longest, until, WorkingTime.of(rules.apply(longest))));
        if (isKnown) {
          shortened.put(
              row,
              row.with("repair", until < end(row) ? Math.max(0, row.number("repair") - own) : 0));
        }
        remarks.warning(
            "%s: the outage overlaps that in %s. %s"
                .formatted(
                    row.origin().place(),
                    longest.origin().place(),
                    isKnown
                        ? "The " + Labels.amount(own) + " h that they share are counted once."
                        : "Both are counted in full, since their hours are not those of their"
                            + " times."));
      }
      longest = longest == null || end(row) > end(longest) ? row : longest;
    }
    List<Entry> result = rows.stream().map(row -> shortened.getOrDefault(row, row)).toList();
    warnOfOverfullDays(result, remarks);
    return result;
  }

  private static double end(Entry row) {
    return row.has("closed")
        ? row.number("closed")
        : row.number("opened") + row.number("repair") / 24;
  }

  /** The row's repair hours before a moment; NaN if it cannot be told when they fell. */
  private static double hoursUntil(Entry row, double moment, WorkingTime time) {
    double opened = row.number("opened");
    if (!row.has("closed") || end(row) - opened > RepairHours.LONGEST_ORDER_DAYS) {
      return Double.NaN;
    }
    if (Math.abs(row.number("repair") - WorkingTime.hours(opened, end(row))) < SLACK_HOURS) {
      return WorkingTime.hours(opened, moment);
    }
    return Math.abs(row.number("repair") - time.neededHours(opened, end(row))) < SLACK_HOURS
        ? time.neededHours(opened, moment)
        : Double.NaN;
  }

  /** Without times, an overlap shows only as a day of more than 24 hours. */
  private static void warnOfOverfullDays(List<Entry> rows, Remarks remarks) {
    rows.stream()
        .filter(row -> row.has("day") && !row.has("opened") && row.number("repair") <= 24)
        .collect(groupingBy(row -> row.number("day"), TreeMap::new, toList()))
        .values()
        .stream()
        .filter(day -> Entry.sum(day, "repair") > 24)
        .forEach(
            day ->
                remarks.warning(
                    "%s: the repairs of this day add up to %s h. If they overlap, correct their hours."
                        .formatted(day.get(0).origin().place(), Labels.total(day, "repair"))));
  }
}
