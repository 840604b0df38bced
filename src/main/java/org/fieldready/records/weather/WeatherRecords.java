package org.fieldready.records.weather;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summarizingDouble;
import static org.fieldready.records.schema.FleetTables.FARMS;
import static org.fieldready.records.schema.FleetTables.WEATHER;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.fieldready.function.value.Empty;
import org.fieldready.function.value.Num;
import org.fieldready.function.value.Scalar;
import org.fieldready.function.value.Text;
import org.fieldready.model.numeric.Decimals;
import org.fieldready.records.mapping.Rules;
import org.fieldready.records.mapping.Setting;
import org.fieldready.records.schema.Entry;
import org.fieldready.records.schema.Field;
import org.fieldready.records.schema.Records;
import org.fieldready.records.schema.Remarks;
import org.fieldready.records.schema.Runs;
import org.fieldready.records.source.Grid;
import org.fieldready.support.Plurals;

/** Collects the weather records of an import, and makes the Weather table of them. */
public final class WeatherRecords {
  private static final double USUAL_LIMIT = 2;
  private static final double USUAL_LIMIT_BEFORE = 8;
  private static final int FEW_YEARS = 5;

  /** A period needs this many known days, and a quarter of those that the years could have. */
  private static final int LEAST_DAYS = 5;

  private final Remarks remarks;
  private final List<Series> collected = new ArrayList<>();

  public WeatherRecords(Remarks remarks) {
    this.remarks = remarks;
  }

  public static boolean isWeather(Grid grid, Rules rules) {
    return WeatherHeader.find(grid, rules).isPresent();
  }

  /** Reads the grid if it is a weather record, and says whether it was. */
  public boolean read(Grid grid, Rules rules) {
    Optional<WeatherHeader> header = WeatherHeader.find(grid, rules);
    header.ifPresent(found -> collected.addAll(new WeatherFile(found, rules, remarks).read()));
    return header.isPresent();
  }

  /** Puts each region's rows into the Weather table, in the place of any that it had. */
  public void addTo(Records records) {
    Set<List<String>> wanted = records.grouped(FARMS, "region").keySet();
    Map<String, List<Series>> regions = new LinkedHashMap<>();
    for (Series series : collected) {
      regions.computeIfAbsent(nameOf(series), unused -> new ArrayList<>()).add(series);
    }
    regions.forEach(
        (name, parts) -> {
          boolean servesAll =
              regions.size() == 1 && !parts.get(0).isRegion() && !wanted.contains(key(name));
          joined(parts).ifPresent(series -> add(servesAll ? "" : name, series, records));
        });
    collected.clear();
  }

  private static List<String> key(String region) {
    return List.of(region.toLowerCase(Locale.ROOT));
  }

  /** A series with no name goes by its sheet or its file. */
  private static String nameOf(Series series) {
    return series.isRegion() || !series.name().isEmpty()
        ? series.name()
        : Grid.titleOf(series.origin().source());
  }

  private Optional<Series> joined(List<Series> parts) {
    Series first = parts.get(0);
    NavigableMap<LocalDate, Double> values = first.values();
    for (Series part : parts.subList(1, parts.size())) {
      boolean agrees = part.isWeekly() == first.isWeekly();
      for (Map.Entry<LocalDate, Double> day : part.values().entrySet()) {
        double kept = values.merge(day.getKey(), day.getValue(), (a, b) -> a.isNaN() ? b : a);
        agrees &= day.getValue().isNaN() || Math.abs(kept - day.getValue()) < 1e-6;
      }
      part.temperatures().forEach(first.temperatures()::putIfAbsent);
      if (!agrees) {
        remarks.problem(
            part.origin().place(),
            "it contradicts another record of the same region, in %s. Leave one out, or %s for each."
                .formatted(first.origin().place(), Rules.advice("region = NAME")));
        return Optional.empty();
      }
    }
    return Optional.of(first);
  }

  private void add(String region, Series series, Records records) {
    double limit = limit(series, Setting.RAIN_LIMIT, USUAL_LIMIT);
    double before = limit(series, Setting.RAIN_BEFORE, USUAL_LIMIT_BEFORE);
    WorkableDays days =
        series.isWeekly()
            ? WorkableDays.ofWeeks(series.values())
            : WorkableDays.ofRain(series.values(), limit, before);
    Optional<WorkableDays> byStore = byStore(series, limit, before, days);
    days = byStore.orElse(days);
    List<Entry> rows = rows(region, series, days);
    String title = "Weather of " + (region.isEmpty() ? "all farms" : "the region " + region);
    String dropped =
        Runs.listed(
            days.dropped().entrySet().stream()
                .map(year -> year.getKey() + " (" + year.getValue() + ")")
                .toList());
    if (rows.isEmpty()) {
      remarks.problem(
          series.origin().place(),
          "%s has too few known days%s. A missing day is never taken for a dry one: list every day, with 0 for no rain."
              .formatted(title, dropped.isEmpty() ? "" : " in " + dropped));
      return;
    }
    OptionalDouble spell = SpellFactor.of(days);
    spell.ifPresent(factor -> rows.set(0, rows.get(0).with("spell", allowed(factor))));
    remarks.account(
        "%s: %s, from %s (%s)."
            .formatted(
                title,
                Plurals.counted(rows.size(), "ten-day period"),
                Plurals.counted(days.years().size(), "year"),
                Runs.of(days.years())),
        dropped.isEmpty() ? "" : "Dropped: " + dropped + ".",
        series.isWeekly()
            ? ""
            : "A day is workable with under %s mm on it and under %s mm %s."
                .formatted(
                    Decimals.brief(limit),
                    Decimals.brief(before),
                    byStore.isPresent()
                        ? "left in a store that rain fills and warmth dries"
                        : "on the two days before"),
        spell.isPresent()
            ? "Spell factor: " + rows.get(0).text("spell") + "."
            : "The spell factor keeps its default, since it takes ten years of April to October.");
    if (days.years().size() < FEW_YEARS) {
      remarks.warning(title + ": shares from so few years are rough. Give ten or more.");
    }
    if (!series.isWeekly() && byStore.isEmpty()) {
      remarks.warning(
          "%s: %s, so frost and slow drying are not known, and early spring and late autumn will be too hopeful. Add each day's mean temperature, or if a column has it, %s."
              .formatted(
                  title,
                  series.temperatures().isEmpty()
                      ? "no temperature is used"
                      : "too few days have a temperature",
                  Rules.advice(TemperatureColumns.KEY + " = HEADER")));
    }
    Predicate<Entry> isReplaced = row -> row.key("region").equals(key(region));
    List<Entry> old = records.of(WEATHER).stream().filter(isReplaced).toList();
    // That the built-in table gives way is said once all the weather is known.
    if (!DefaultClimate.isBuiltIn(old) && records.of(WEATHER).removeIf(isReplaced)) {
      remarks.warning(title + ": the record replaces the rows that the Weather table had.");
    }
    records.of(WEATHER).addAll(rows);
  }

  /** Empty where too few of the record's days have a temperature to make a table of them. */
  private static Optional<WorkableDays> byStore(
      Series series, double limit, double stored, WorkableDays byRain) {
    if (series.temperatures().isEmpty()) {
      return Optional.empty();
    }
    double leastDays = Math.min(FEW_YEARS * 365, byRain.shares().size() / 2.0);
    return Optional.of(WorkableDays.ofStore(series.values(), series.temperatures(), limit, stored))
        .filter(days -> days.shares().size() >= leastDays);
  }

  private static double limit(Series series, Setting setting, double usual) {
    return series.rules().get(setting).map(line -> line.number(1)).orElse(usual);
  }

  private static Scalar allowed(double factor) {
    Field spell = WEATHER.field("spell");
    return Num.of(Math.max(spell.least(), Math.min(spell.most(), Math.rint(factor * 100) / 100)));
  }

  private static List<Entry> rows(String region, Series series, WorkableDays days) {
    Map<Integer, DoubleSummaryStatistics> periods =
        days.shares().entrySet().stream()
            .collect(
                groupingBy(
                    day -> period(day.getKey()),
                    TreeMap::new,
                    summarizingDouble(Map.Entry::getValue)));
    double least = Math.max(LEAST_DAYS, days.years().size() * 10 / 4.0);
    List<Entry> rows = new ArrayList<>();
    periods.forEach(
        (period, shares) -> {
          if (shares.getCount() >= least) {
            int month = period / 3 + 1;
            rows.add(
                new Entry(Map.of(), series.origin())
                    .with("region", region.isEmpty() ? Empty.BLANK : new Text(region))
                    .with("month", Num.of(month))
                    .with("third", Num.of(period % 3 + 1))
                    .with("workable", Num.of(Math.rint(shares.getAverage() * 10_000) / 10_000)));
          }
        });
    return rows;
  }

  /** The ten-day period of the year, counted from 0. */
  private static int period(LocalDate day) {
    return 3 * (day.getMonthValue() - 1) + Math.min(2, (day.getDayOfMonth() - 1) / 10);
  }
}
