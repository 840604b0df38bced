package org.fieldready.records.weather;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.partitioningBy;
import static java.util.stream.Collectors.summarizingDouble;
import static java.util.stream.Collectors.toCollection;
import static org.fieldready.records.schema.FleetTables.FARMS;
import static org.fieldready.records.schema.FleetTables.WEATHER;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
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
import org.fieldready.records.source.Grid;
import org.fieldready.records.table.Preamble;
import org.fieldready.support.Plurals;

/** Collects the weather records of an import, and makes the Weather table of them. */
public final class WeatherRecords {
  private static final double USUAL_LIMIT = 2;
  private static final double USUAL_LIMIT_BEFORE = 8;
  private static final int FEW_YEARS = 5;

  /** More rows with numbers than these are a table. */
  private static final int FIGURES_OF_A_PREAMBLE = 4;

  /** A period needs this many known days, and a quarter of those that the years could have. */
  private static final int LEAST_DAYS = 5;

  private final Remarks remarks;
  private final List<Series> collected = new ArrayList<>();

  public WeatherRecords(Remarks remarks) {
    this.remarks = remarks;
  }

  public static boolean isWeather(Grid grid, Rules rules) {
    return !WeatherHeader.find(grid, rules).isEmpty();
  }

  /**
   * Reads the grid if it is a weather record, and says whether it was.
   *
   * @param isOtherTable asked only where the header leaves a doubt
   */
  public boolean read(Grid grid, Rules rules, BooleanSupplier isOtherTable) {
    List<WeatherHeader> headers = WeatherHeader.find(grid, rules);
    if (headers.isEmpty()
        || (headers.stream().noneMatch(WeatherHeader::isSure) && isOtherTable.getAsBoolean())) {
      return false;
    }
    List<WeatherFile> blocks = blocks(grid, headers, rules);
    if (blocks.isEmpty()) {
      remarks.problem(grid.source(), "it has no day's weather. Leave the file out.");
    }
    // Where a file has both hours and days, its own days are surer than our sums.
    Map<Boolean, List<WeatherFile>> byHours =
        blocks.stream().collect(partitioningBy(WeatherFile::isWithinDays));
    List<Series> days = read(byHours.getOrDefault(false, List.of()));
    for (Series hours : read(byHours.getOrDefault(true, List.of()))) {
      if (days.stream().noneMatch(it -> it.name().equals(hours.name()))) {
        collected.add(hours);
      }
      days.replaceAll(it -> it.name().equals(hours.name()) ? it.filledFrom(hours) : it);
    }
    collected.addAll(days);
    return true;
  }

  private static List<Series> read(List<WeatherFile> blocks) {
    return blocks.stream()
        .flatMap(block -> block.read().stream())
        .collect(toCollection(ArrayList::new));
  }

  private List<WeatherFile> blocks(Grid grid, List<WeatherHeader> headers, Rules rules) {
    List<WeatherFile> blocks = new ArrayList<>();
    BitSet outside = new BitSet();
    outside.set(0, grid.rows());
    Preamble preamble = new Preamble(grid, 0);
    for (int i = 0; i < headers.size(); i++) {
      int top = headers.get(i).block().top();
      int end =
          headers
              .get(i)
              .end(i + 1 < headers.size() ? headers.get(i + 1).block().top() : grid.rows());
      outside.clear(top, end);
      // A line of the preamble may look like a header, but has no rows.
      preamble = blocks.isEmpty() ? new Preamble(grid, top) : preamble;
      Optional.of(new WeatherFile(headers.get(i), end, preamble, rules, remarks))
          .filter(block -> !block.isEmpty())
          .ifPresent(blocks::add);
    }
    List<Integer> figures =
        outside.stream().filter(row -> !grid.isWords(row)).mapToObj(row -> row + 1).toList();
    if (figures.size() > FIGURES_OF_A_PREAMBLE) {
      remarks.warning(
          "%s, %s: not used, since no header of rain or temperature stands above."
              .formatted(grid.source(), NumberSpans.rows(figures)));
    }
    return blocks;
  }

  /** Puts each region's rows into the Weather table, in the place of any that it had. */
  public void addTo(Records records) {
    new Places(records.grouped(FARMS, "region").keySet(), remarks)
        .of(collected)
        .forEach(series -> add(series.name(), series, records));
    collected.clear();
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
                    byStore.isPresent()
                        ? "left in a store that rain fills and warmth dries"
                        : "on the two days before"),
        spell.isPresent()
            ? "Spell factor: " + rows.get(0).text("spell") + "."
            : "The spell factor keeps its default, since it takes ten years of April to October.");
    warnOfGaps(title, series, days, byStore.isPresent());
    Predicate<Entry> isReplaced = row -> row.key("region").equals(Places.key(region));
    List<Entry> old = records.of(WEATHER).stream().filter(isReplaced).toList();
    // That the built-in table gives way is said once all the weather is known.
    if (!DefaultClimate.isBuiltIn(old) && records.of(WEATHER).removeIf(isReplaced)) {
      remarks.warning(title + ": the record replaces the rows that the Weather table had.");
    }
    records.of(WEATHER).addAll(rows);
  }

  private void warnOfGaps(String title, Series series, WorkableDays days, boolean isByStore) {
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
