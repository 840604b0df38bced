package org.fieldready.records.weather;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summarizingDouble;
import static org.fieldready.records.schema.FleetTables.WEATHER;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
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
import org.fieldready.records.schema.NumberSpans;
import org.fieldready.records.schema.Records;
import org.fieldready.records.schema.Remarks;
import org.fieldready.support.Plurals;

/** Makes one region's rows of the Weather table from its record, and tells how. */
final class RegionWeather {
  private static final double USUAL_LIMIT = 2;
  private static final double USUAL_LIMIT_BEFORE = 8;
  private static final int FEW_YEARS = 5;

  /** A period needs this many known days, and a quarter of those that the years could have. */
  private static final int LEAST_DAYS = 5;

  private final Series series;
  private final Remarks remarks;
  private final String title;
  private final double limit;
  private final double before;
  private final WorkableDays days;
  private final boolean isByStore;

  RegionWeather(Series series, Remarks remarks) {
    this.series = series;
    this.remarks = remarks;
    title = "Weather of " + (series.name().isEmpty() ? "all farms" : "the region " + series.name());
    limit = series.rules().get(Setting.RAIN_LIMIT).map(line -> line.number(1)).orElse(USUAL_LIMIT);
    before =
        series
            .rules()
            .get(Setting.RAIN_BEFORE)
            .map(line -> line.number(1))
            .orElse(USUAL_LIMIT_BEFORE);
    WorkableDays plain =
        series.isWeekly()
            ? WorkableDays.ofWeeks(series.values())
            : WorkableDays.ofRain(series.values(), limit, before);
    Optional<WorkableDays> byStore = byStore(series, limit, before, plain);
    days = byStore.orElse(plain);
    isByStore = byStore.isPresent();
  }

  void addTo(Records records) {
    List<Entry> rows = rows();
    String dropped =
        NumberSpans.listed(
            days.dropped().entrySet().stream()
                .map(year -> year.getKey() + " (" + year.getValue() + ")")
                .toList());
    if (rows.isEmpty()) {
      remarks.problem(
          series.origin().place(),
          "%s has too few known days%s. A missing day is never taken for a dry one: list every day, with 0 for no rain. If a blank means no rain, %s."
              .formatted(
                  title,
                  dropped.isEmpty() ? "" : " in " + dropped,
                  Rules.advice("rain default = 0")));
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
                NumberSpans.of(days.years())),
        dropped.isEmpty() ? "" : "Dropped: " + dropped + ".",
        series.isWeekly()
            ? ""
            : "A day is workable with under %s mm on it and under %s mm %s."
                .formatted(
                    Decimals.brief(limit),
                    Decimals.brief(before),
                    isByStore
                        ? "left in a store that rain fills and warmth dries"
                        : "on the two days before"),
        spell.isPresent()
            ? "Spell factor: " + rows.get(0).text("spell") + "."
            : "The spell factor keeps its default, since it takes ten years of April to October.");
    warnOfGaps();
    Predicate<Entry> isReplaced = row -> row.key("region").equals(Entry.keyOf(series.name()));
    List<Entry> old = records.of(WEATHER).stream().filter(isReplaced).toList();
    // That the built-in table gives way is said once all the weather is known.
    if (!DefaultClimate.isBuiltIn(old) && records.of(WEATHER).removeIf(isReplaced)) {
      remarks.warning(title + ": the record replaces the rows that the Weather table had.");
    }
    records.of(WEATHER).addAll(rows);
  }

  private void warnOfGaps() {
    if (!days.dropped().isEmpty()) {
      remarks.warning(
          "%s: %s not used, since too much is missing.%s"
              .formatted(
                  title,
                  NumberSpans.of(days.dropped().keySet()),
                  series.isWeekly()
                      ? ""
                      : " If a blank means no rain, " + Rules.advice("rain default = 0") + "."));
    }
    if (days.years().size() < FEW_YEARS) {
      remarks.warning(title + ": shares from so few years are rough. Give ten or more.");
    }
    if (!series.isWeekly() && !isByStore) {
      remarks.warning(
          "%s: %s, so frost and slow drying are not known, and early spring and late autumn will be too hopeful. Add each day's mean temperature, or if a column has it, %s."
              .formatted(
                  title,
                  series.temperatures().isEmpty()
                      ? "no temperature is used"
                      : "too few days have a temperature",
                  Rules.advice("temperature = HEADER")));
    }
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

  private static Scalar allowed(double factor) {
    Field spell = WEATHER.field("spell");
    return Num.of(Math.max(spell.least(), Math.min(spell.most(), Math.rint(factor * 100) / 100)));
  }

  private List<Entry> rows() {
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
                    .with("region", series.name().isEmpty() ? Empty.BLANK : new Text(series.name()))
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
