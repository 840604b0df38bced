package org.fieldready.engine.builtin.date;

import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fieldready.engine.call.AggregatedValues;
import org.fieldready.engine.call.BuiltinCall;
import org.fieldready.engine.call.CallSite;
import org.fieldready.engine.call.Coerce;
import org.fieldready.function.value.Bool;
import org.fieldready.function.value.Declined;
import org.fieldready.function.value.Empty;
import org.fieldready.function.value.ErrorCode;
import org.fieldready.function.value.Scalar;
import org.fieldready.function.value.Text;
import org.fieldready.workbook.Dates;

/** The days that are neither weekend nor holiday. */
final class WorkingWeek {
  private final CallSite site;
  private final Dates dates;
  private final Set<DayOfWeek> weekend;
  private final Set<Integer> holidays = new HashSet<>();

  WorkingWeek(BuiltinCall call, Scalar weekendCode, int holidaysIndex) {
    site = call.site();
    dates = site.dates();
    weekend =
        weekendCode instanceof Text mask
            ? masked(mask.value())
            : numbered(weekendCode == Empty.OMITTED ? 1 : (int) Coerce.number(weekendCode, dates));
    if (call.has(holidaysIndex)) {
      AggregatedValues.forEach(
          call.value(holidaysIndex),
          day -> {
            ErrorCode.VALUE.unless(!(day instanceof Bool));
            holidays.add(dates.whole(Coerce.number(day, dates)));
          });
    }
  }

  int after(int start, double days) {
    if (days < 0 && days % 1 != 0) {
      throw Declined.unsupported("WORKDAY backwards by a fraction of a day");
    }
    int workingDays = (int) days;
    ErrorCode.VALUE.unless(weekend.size() < 7);
    // A day that lies beyond the calendar even without weekends need not be counted up to.
    dates.whole((double) start + workingDays);
    int step = Integer.signum(workingDays);
    int day = start;
    int left = workingDays;
    while (left != 0) {
      day += step;
      site.checkDeadline();
      left -= isWeekend(day) || holidays.contains(day) ? 0 : step;
    }
    return day;
  }

  int between(int first, int last) {
    if (first > last) {
      return -between(last, first);
    }
    int weeks = (last - first) / 7;
    long open =
        weeks * (7L - weekend.size())
            + IntStream.rangeClosed(first + 7 * weeks, last).filter(day -> !isWeekend(day)).count();
    return (int)
        (open
            - holidays.stream()
                .filter(day -> day >= first && day <= last && !isWeekend(day))
                .count());
  }

  private boolean isWeekend(int day) {
    return weekend.contains(dates.weekday(day));
  }

  private static Set<DayOfWeek> masked(String mask) {
    ErrorCode.VALUE.unless(mask.matches("[01]{7}"));
    return Arrays.stream(DayOfWeek.values())
        .filter(day -> mask.charAt(day.getValue() - 1) == '1')
        .collect(Collectors.toSet());
  }

  private static Set<DayOfWeek> numbered(int code) {
    if (code >= 11 && code <= 17) {
      return Set.of(DayOfWeek.SUNDAY.plus(code - 11L));
    }
    ErrorCode.NUM.unless(code >= 1 && code <= 7);
    return Set.of(DayOfWeek.FRIDAY.plus(code), DayOfWeek.SATURDAY.plus(code));
  }
}
