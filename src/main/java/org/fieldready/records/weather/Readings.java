package org.fieldready.records.weather;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fieldready.records.table.DateText;
import org.jspecify.annotations.Nullable;

/** What one variable read at one place, by the hour or by the day, and the days that come of it. */
final class Readings {
  private static final int MINUTES_IN_A_DAY = 1_440;

  /** Readings that are further apart than this are one to a day. */
  private static final int LONGEST_STEP = 1_200;

  /** The share of a day that its rain must cover. It allows for the change of the clocks. */
  private static final double WHOLE_DAY = 0.9;

  private static final double MOST_OF_A_DAY = 0.75;

  private final Measure measure;
  private final NavigableMap<Long, Reading> byMinute = new TreeMap<>();

  /**
   * A value, as it was written.
   *
   * @param value NaN if it is missing
   * @param hours those up to its moment in which the rain fell; NaN if they are not stated
   * @param unit its own, if it has one
   * @param isDefault whether the mapping gave it for a blank
   */
  record Reading(double value, double hours, Optional<Unit> unit, boolean isDefault) {}

  /** Reports that do not overlap, the latest first. */
  private record Cover(long end, double hours, double total, @Nullable Cover rest) {}

  Readings(Measure measure) {
    this.measure = measure;
  }

  /** Whether it agrees with what an earlier row said of that moment. */
  boolean add(DateText.Moment moment, Reading reading) {
    long minute =
        moment.day().toEpochDay() * MINUTES_IN_A_DAY
            + Math.min(MINUTES_IN_A_DAY - 1, Math.round(moment.time() * MINUTES_IN_A_DAY));
    Reading earlier = byMinute.putIfAbsent(minute, reading);
    if (earlier == null || earlier.equals(reading) || Double.isNaN(reading.value)) {
      return true;
    }
    if (Double.isNaN(earlier.value)) {
      byMinute.put(minute, reading);
      return true;
    }
    // When the clocks go back, an hour of a Sunday's night comes twice.
    return moment.day().getDayOfWeek() == DayOfWeek.SUNDAY
        && moment.time() > 0
        && moment.time() < 0.2
        && byMinute.putIfAbsent(minute + 1, reading) == null;
  }

  Stream<Reading> known() {
    return byMinute.values().stream().filter(reading -> !Double.isNaN(reading.value));
  }

  boolean isWithinDays() {
    return step() < LONGEST_STEP || known().anyMatch(reading -> reading.hours < 24);
  }

  /**
   * Each day's total or mean; NaN where too little of it is known. A reading counts on its own
   * date.
   *
   * @param valueOf gives NaN for a reading that is to be taken as missing
   */
  NavigableMap<LocalDate, Double> days(ToDoubleFunction<Reading> valueOf) {
    long step = step();
    Map<Long, Double> covered = covered(step);
    Map<LocalDate, List<Long>> moments = new HashMap<>();
    NavigableMap<LocalDate, Double> days = new TreeMap<>();
    byMinute.forEach(
        (minute, reading) -> {
          LocalDate day = LocalDate.ofEpochDay(Math.floorDiv(minute, MINUTES_IN_A_DAY));
          days.put(day, Double.NaN);
          if (!Double.isNaN(valueOf.applyAsDouble(reading))) {
            moments.computeIfAbsent(day, unused -> new ArrayList<>()).add(minute);
          }
        });
    Function<List<Long>, double[]> valuesAt =
        minutes ->
            minutes.stream()
                .filter(it -> covered.isEmpty() || covered.containsKey(it))
                .map(byMinute::get)
                .mapToDouble(valueOf)
                .toArray();
    boolean isRunning =
        measure == Measure.RAIN
            && covered.isEmpty()
            && areRunningTotals(moments.values().stream().map(valuesAt));
    moments.forEach(
        (day, minutes) -> {
          double share = minutes.size() * (double) step / MINUTES_IN_A_DAY;
          double[] values = valuesAt.apply(minutes);
          DoubleSummaryStatistics own = Arrays.stream(values).summaryStatistics();
          if (measure != Measure.RAIN) {
            days.put(day, share >= MOST_OF_A_DAY ? own.getAverage() : Double.NaN);
          } else if (covered.isEmpty() ? share >= WHOLE_DAY : isCovered(minutes, covered, share)) {
            days.put(day, isRunning ? values[values.length - 1] : own.getSum());
          }
        });
    return days;
  }

  /** The usual minutes between known readings, and at most a day's. */
  private long step() {
    long[] minutes =
        byMinute.entrySet().stream()
            .filter(it -> !Double.isNaN(it.getValue().value))
            .mapToLong(Map.Entry::getKey)
            .toArray();
    long[] gaps =
        IntStream.range(1, minutes.length)
            .mapToLong(i -> minutes[i] - minutes[i - 1])
            .sorted()
            .toArray();
    return gaps.length == 0 || gaps[gaps.length / 2] >= LONGEST_STEP
        ? MINUTES_IN_A_DAY
        : gaps[gaps.length / 2];
  }

  /**
   * A station reports the last 6, 12 or 24 hours at different times, so its reports overlap. These
   * are the hours, by their end, of those that cover the most time once; none if no hours are
   * stated.
   */
  private Map<Long, Double> covered(long step) {
    Map<Long, Double> chosen = new HashMap<>();
    if (known().allMatch(reading -> Double.isNaN(reading.hours))) {
      return chosen;
    }
    NavigableMap<Long, Cover> best =
        new TreeMap<>(Map.of(Long.MIN_VALUE, new Cover(0, 0, 0, null)));
    byMinute.forEach(
        (end, reading) -> {
          double hours = Double.isNaN(reading.hours) ? step / 60.0 : reading.hours;
          // The change of the clocks shortens a period by an hour.
          Cover before =
              best.floorEntry(end - Math.round(60 * (hours > 3 ? hours - 1 : hours))).getValue();
          if (!Double.isNaN(reading.value)
              && !reading.isDefault
              && before.total + hours > best.lastEntry().getValue().total) {
            best.put(end, new Cover(end, hours, before.total + hours, before));
          }
        });
    for (Cover cover = best.lastEntry().getValue(); cover.rest != null; cover = cover.rest) {
      chosen.put(cover.end, cover.hours);
    }
    return chosen;
  }

  /** {@code share} is that of the day's rows which have a value. */
  private boolean isCovered(List<Long> minutes, Map<Long, Double> covered, double share) {
    double hours = minutes.stream().mapToDouble(minute -> covered.getOrDefault(minute, 0.0)).sum();
    return Math.abs(hours / 24 - 1) <= 1 - WHOLE_DAY
        || (share >= WHOLE_DAY && minutes.stream().map(byMinute::get).anyMatch(Reading::isDefault));
  }

  /** A home station gives the rain since midnight, which never falls before the day ends. */
  private static boolean areRunningTotals(Stream<double[]> days) {
    List<double[]> wet =
        days.filter(day -> day.length > 4 && Arrays.stream(day, 1, day.length - 1).sum() > 0)
            .toList();
    List<double[]> rising =
        wet.stream()
            .filter(day -> IntStream.range(2, day.length).allMatch(i -> day[i] >= day[i - 1]))
            .toList();
    return rising.size() > WHOLE_DAY * wet.size()
        && rising.stream().anyMatch(day -> day[1] < day[day.length - 1]);
  }
}
