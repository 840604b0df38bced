package org.fieldready.records.weather;

import static java.time.temporal.ChronoUnit.DAYS;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;

import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.fieldready.support.Plurals;

/**
 * The days of a record whose weather is known.
 *
 * @param shares 1 for a workable day and 0 for a wet one; its chance after a gap; from a weekly
 *     record, its week's share
 * @param starts the first day of each week
 * @param dropped the years that are left out, each with the reason
 */
record WorkableDays(
    NavigableMap<LocalDate, Double> shares,
    Set<LocalDate> starts,
    SortedMap<Integer, String> dropped) {
  /** Gaps are seldom by chance: a gauge goes unread in a dry spell, or in a storm. */
  private static final double MOST_MISSING = 0.1;

  /** Keeps 7.9 + 0.1 from passing for less than 8. */
  private static final double ROUNDING = 1e-9;

  /** A day is known only if the rain on it and on the two days before is. */
  static WorkableDays ofRain(NavigableMap<LocalDate, Double> rain, double limit, double before) {
    SortedMap<Integer, String> dropped = yearsWithGaps(rain);
    NavigableMap<LocalDate, Double> shares = new TreeMap<>();
    rain.forEach(
        (day, today) -> {
          double earlier =
              rain.getOrDefault(day.minusDays(1), Double.NaN)
                  + rain.getOrDefault(day.minusDays(2), Double.NaN);
          if (!Double.isNaN(today + earlier) && !dropped.containsKey(day.getYear())) {
            shares.put(day, today < limit - ROUNDING && earlier < before - ROUNDING ? 1.0 : 0.0);
          }
        });
    return ofDays(shares, dropped);
  }

  /** A day is known only if its own rain and temperature are. */
  static WorkableDays ofStore(
      NavigableMap<LocalDate, Double> rain,
      NavigableMap<LocalDate, Double> temperatures,
      double limit,
      double stored) {
    NavigableMap<LocalDate, Double> measured = new TreeMap<>(rain);
    measured.values().removeIf(today -> today.isNaN());
    NavigableMap<LocalDate, Double> shares =
        measured.isEmpty() || temperatures.isEmpty()
            ? new TreeMap<>()
            : WaterStore.chancesBelow(stored - ROUNDING, measured, temperatures);
    NavigableMap<LocalDate, Double> known = new TreeMap<>(rain);
    known.replaceAll((day, today) -> shares.containsKey(day) ? today : Double.NaN);
    SortedMap<Integer, String> dropped = yearsWithGaps(known);
    shares.keySet().removeIf(day -> dropped.containsKey(day.getYear()));
    shares.replaceAll((day, dry) -> known.getOrDefault(day, limit) < limit - ROUNDING ? dry : 0);
    return ofDays(shares, dropped);
  }

  private static WorkableDays ofDays(
      NavigableMap<LocalDate, Double> shares, SortedMap<Integer, String> dropped) {
    Set<LocalDate> starts = new TreeSet<>(shares.keySet());
    starts.removeIf(day -> DAYS.between(LocalDate.of(day.getYear(), Month.APRIL, 1), day) % 7 != 0);
    return new WorkableDays(shares, starts, dropped);
  }

  static WorkableDays ofWeeks(NavigableMap<LocalDate, Double> weeks) {
    WorkableDays days = new WorkableDays(new TreeMap<>(), new TreeSet<>(), new TreeMap<>());
    weeks.forEach(
        (last, suitable) -> {
          days.dropped.put(last.getYear(), "no week is reported");
          if (!suitable.isNaN()) {
            LocalDate first = last.minusDays(6);
            days.starts.add(first);
            first.datesUntil(last.plusDays(1)).forEach(day -> days.shares.put(day, suitable / 7));
          }
        });
    days.dropped.keySet().removeAll(days.years());
    return days;
  }

  SortedSet<Integer> years() {
    return shares.keySet().stream().map(LocalDate::getYear).collect(toCollection(TreeSet::new));
  }

  /** Only the months that the record usually has count, since many leave out the winter. */
  private static SortedMap<Integer, String> yearsWithGaps(NavigableMap<LocalDate, Double> rain) {
    Predicate<LocalDate> isKnown = day -> !rain.getOrDefault(day, Double.NaN).isNaN();
    Map<Month, List<LocalDate>> byMonth =
        rain.firstKey()
            .datesUntil(rain.lastKey().plusDays(1))
            .collect(groupingBy(LocalDate::getMonth));
    long years = countYears(List.copyOf(rain.keySet()), isKnown);
    SortedMap<Integer, String> dropped = new TreeMap<>();
    byMonth.values().stream()
        .filter(
            days -> 2 * countYears(days, isKnown) >= Math.min(years, countYears(days, day -> true)))
        .flatMap(List::stream)
        .collect(groupingBy(LocalDate::getYear))
        .forEach(
            (year, days) -> {
              long missing = days.stream().filter(isKnown.negate()).count();
              if (missing > MOST_MISSING * days.size()) {
                dropped.put(year, Plurals.counted(missing, "day") + " missing");
              }
            });
    return dropped;
  }

  private static long countYears(List<LocalDate> days, Predicate<LocalDate> test) {
    return days.stream().filter(test).map(LocalDate::getYear).distinct().count();
  }
}
