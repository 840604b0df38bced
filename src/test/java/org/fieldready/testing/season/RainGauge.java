package org.fieldready.testing.season;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The workable days of a real record, read without the product's importer. Its years, cut to 365
 * days each, are joined in a ring, so that work may run on past the end of any of them.
 */
public final class RainGauge {
  private static final int YEAR = 365;
  private static final int FORTNIGHT = 14;

  /** A year with more days missing from April to November is left out. */
  private static final int MOST_GAPS = 7;

  private final boolean[] workable;

  /** For each day, the days until the weather turns, or at most a year. */
  private final int[] spellLeft;

  private RainGauge(boolean[] workable) {
    this.workable = workable;
    spellLeft = new int[workable.length];
    for (int day = 0; day < workable.length; day++) {
      do {
        spellLeft[day]++;
      } while (spellLeft[day] < YEAR && isWorkable(day + spellLeft[day]) == workable[day]);
    }
  }

  public static RainGauge neverWet() {
    return byLot(1, 1);
  }

  /** Years in which each day is workable by the same chance, whatever the day before was. */
  public static RainGauge byLot(double share, int years) {
    Random random = new Random(years);
    boolean[] days = new boolean[years * YEAR];
    IntStream.range(0, days.length).forEach(day -> days[day] = random.nextDouble() < share);
    return new RainGauge(days);
  }

  /** A day is workable with under 2 mm on it, and under 8 mm on the two days before. */
  public static RainGauge byRain(Path file) throws IOException {
    Map<LocalDate, Double> rain = column(Row.read(file), "rain_mm");
    return of(
        rain.keySet(),
        day -> on(day, rain) < 2 && on(day.minusDays(1), rain) + on(day.minusDays(2), rain) < 8);
  }

  /** A day is workable with under 2 mm on it, and under 8 mm in a store that warmth dries. */
  public static RainGauge byStore(Path file) throws IOException {
    List<Row> rows = Row.read(file);
    TreeMap<LocalDate, Double> rain = new TreeMap<>(column(rows, "rain_mm"));
    Map<LocalDate, Double> warmth = column(rows, "tmean_c");
    Set<LocalDate> dry = new HashSet<>();
    double store = 30;
    double degrees = 0;
    for (LocalDate day = rain.firstKey(); !day.isAfter(rain.lastKey()); day = day.plusDays(1)) {
      degrees = warmth.getOrDefault(day, degrees);
      store = Math.min(30, store + on(day.minusDays(1), rain));
      store = Math.max(0, store - 0.7 * Math.max(0, degrees));
      if (on(day, rain) < 2 && store < 8) {
        dry.add(day);
      }
    }
    rain.keySet().retainAll(warmth.keySet());
    return of(rain.keySet(), dry::contains);
  }

  public int years() {
    return workable.length / YEAR;
  }

  /** The share of workable days in an operation's window, over all years, to two decimals. */
  public double share(Row operation) {
    return share(Urgency.start(operation), (int) Urgency.deadline(operation));
  }

  /** The rows of a Weather table for this place. */
  public List<Row> table(String region) {
    double spellFactor = spellFactor();
    List<Row> rows = new ArrayList<>();
    for (Month month : Month.values()) {
      int first = month.firstDayOfYear(false) - 1;
      int[] edges = {first, first + 10, first + 20, first + month.minLength()};
      for (int period = 1; period < edges.length; period++) {
        rows.add(
            Row.BLANK
                .with("region", region)
                .with("month", month.getValue())
                .with("ten-day period", period)
                .with("workable share", share(edges[period - 1], edges[period]))
                .with("spell factor", spellFactor));
      }
    }
    return rows;
  }

  /** Of the fortnights from April to October. */
  private double spellFactor() {
    double variance = 0;
    double withoutSpells = 0;
    for (int from = Month.APRIL.firstDayOfYear(false) - 1;
        from + FORTNIGHT < Month.NOVEMBER.firstDayOfYear(false);
        from += FORTNIGHT) {
      double[] days = workableInEachYear(from, from + FORTNIGHT);
      double mean = StatUtils.mean(days);
      variance += StatUtils.variance(days);
      withoutSpells += mean * (1 - mean / FORTNIGHT);
    }
    return Math.round(10 * variance / withoutSpells) / 10.0;
  }

  private double share(int from, int to) {
    return Math.round(100 * StatUtils.mean(workableInEachYear(from, to)) / (to - from)) / 100.0;
  }

  private double[] workableInEachYear(int from, int to) {
    return IntStream.range(0, years())
        .mapToDouble(
            year ->
                IntStream.range(from, to).filter(day -> isWorkable(firstDay(year) + day)).count())
        .toArray();
  }

  static int firstDay(int year) {
    return year * YEAR;
  }

  boolean isWorkable(int day) {
    return workable[day % workable.length];
  }

  int spellLeft(int day) {
    return spellLeft[day % workable.length];
  }

  private static RainGauge of(Set<LocalDate> recorded, Predicate<LocalDate> isWorkable) {
    int[] years =
        recorded.stream()
            .mapToInt(LocalDate::getYear)
            .distinct()
            .sorted()
            .filter(
                year ->
                    LocalDate.of(year, 3, 30)
                            .datesUntil(LocalDate.of(year, 12, 1))
                            .filter(day -> !recorded.contains(day))
                            .count()
                        <= MOST_GAPS)
            .toArray();
    List<LocalDate> days =
        Arrays.stream(years)
            .mapToObj(Year::of)
            .flatMap(year -> year.atDay(1).datesUntil(year.atDay(YEAR).plusDays(1)))
            .toList();
    boolean[] workable = new boolean[days.size()];
    IntStream.range(0, workable.length).forEach(i -> workable[i] = isWorkable.test(days.get(i)));
    return new RainGauge(workable);
  }

  private static Map<LocalDate, Double> column(List<Row> rows, String header) {
    Map<LocalDate, Double> values = new HashMap<>();
    rows.stream()
        .filter(row -> row.has(header))
        .forEach(row -> values.put(LocalDate.parse(row.text("date")), row.number(header)));
    return values;
  }

  /** The few days that are missing had no rain, so that a gap cannot hold up a season. */
  private static double on(LocalDate day, Map<LocalDate, Double> rain) {
    return rain.getOrDefault(day, 0.0);
  }
}
