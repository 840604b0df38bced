package org.fieldready.records.weather;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fieldready.records.mapping.Line;
import org.fieldready.records.mapping.Rules;
import org.fieldready.records.mapping.Setting;
import org.fieldready.records.source.Grid;
import org.fieldready.records.table.Vocabulary;
import org.fieldready.workbook.formula.Area;

/**
 * The header row of a weather record.
 *
 * @param dates one column of dates; or the year and its day; or the year, month and day
 * @param values one column, or one for each place
 */
record WeatherHeader(
    Grid grid, int row, boolean isWeekly, List<Integer> dates, List<Integer> values) {
  private static final int ROWS_SEARCHED = 60;

  static Optional<WeatherHeader> find(Grid grid, Rules rules) {
    Optional<Line> table = rules.get(Setting.TABLE);
    if (table.isPresent() && !table.get().says("rain") && !table.get().says("days suitable")) {
      return Optional.empty();
    }
    return IntStream.range(0, Math.min(grid.rows(), ROWS_SEARCHED))
        .filter(grid::isWords)
        .mapToObj(row -> new Search(grid, row, rules))
        .filter(search -> table.isPresent() || !search.isAboutWork())
        .flatMap(search -> search.weekly().or(search::daily).stream())
        .findFirst();
  }

  String text(int column) {
    return grid.text(row, column);
  }

  String place(int column) {
    return "column " + Area.columnName(column) + " \"" + text(column) + "\"";
  }

  /** The columns with the headers that are listed under these keys, in the order of the keys. */
  List<Integer> columns(String... keys) {
    return Stream.of(keys)
        .flatMap(key -> new Search(grid, row, Rules.NONE).named(key).stream())
        .toList();
  }

  /** For each column that has one, that of NOAA's flags: PRCP_ATTRIBUTES for PRCP. */
  Map<Integer, Integer> flagColumns() {
    List<Integer> columns = grid.filledColumns(row);
    Map<String, Integer> byName = new HashMap<>();
    columns.forEach(column -> byName.putIfAbsent(Vocabulary.plain(text(column)), column));
    Map<Integer, Integer> flags = new HashMap<>();
    for (int column : columns) {
      Integer own = byName.get(RainUnit.without(text(column)) + " attributes");
      if (own != null) {
        flags.put(column, own);
      }
    }
    return flags;
  }

  private record Search(Grid grid, int row, Rules rules) {
    /** A work log may note the day's rain. */
    boolean isAboutWork() {
      return Stream.of("log.machine", "log.number", "log.meter", "log.repair", "operation")
          .anyMatch(key -> !named(key).isEmpty());
    }

    Optional<WeatherHeader> weekly() {
      List<Integer> days = mapped("days suitable").orElse(named("weather-suitable"));
      List<Integer> week = mapped("week ending").orElse(named("weather-week"));
      List<Integer> dates = first(week.isEmpty() && !days.isEmpty() ? named("weather-date") : week);
      if (dates.isEmpty() || (days.isEmpty() && !rain().isEmpty())) {
        return Optional.empty();
      }
      List<Integer> values = first(days.isEmpty() ? named("weather-value") : days);
      return header(true, dates, values.isEmpty() ? districts(dates.get(0)) : values);
    }

    Optional<WeatherHeader> daily() {
      List<Integer> values = rain();
      if (values.isEmpty()) {
        return Optional.empty();
      }
      return Stream.of(
              mapped("date").orElse(List.of()),
              all("season", "weather-month", "weather-day"),
              all("season", "weather-dayOfYear"),
              all("weather-date"),
              all("weather-day"))
          .filter(dates -> !dates.isEmpty())
          .findFirst()
          .flatMap(dates -> header(false, dates, values));
    }

    /** Rain and snow together say more about a field than rain alone. */
    private List<Integer> rain() {
      return mapped("rain")
          .or(() -> Optional.of(named("weather-precipitation")).filter(all -> !all.isEmpty()))
          .map(Search::first)
          .orElseGet(() -> first(named("weather-rain")));
    }

    /** The columns of a table that has nothing but a number of days for each place. */
    private List<Integer> districts(int week) {
      return grid.filledColumns(row).stream()
          .filter(column -> column != week)
          .filter(column -> !Vocabulary.means("season", grid.text(row, column)))
          .filter(column -> !Vocabulary.means("weather-weekNumber", grid.text(row, column)))
          .toList();
    }

    private Optional<WeatherHeader> header(
        boolean isWeekly, List<Integer> dates, List<Integer> values) {
      return Optional.of(new WeatherHeader(grid, row, isWeekly, dates, values))
          .filter(unused -> !values.isEmpty());
    }

    private List<Integer> all(String... keys) {
      List<Integer> found = Stream.of(keys).flatMap(key -> first(named(key)).stream()).toList();
      return found.size() == keys.length ? found : List.of();
    }

    private Optional<List<Integer>> mapped(String key) {
      Optional<Line> line = rules.get(key);
      List<Integer> columns =
          grid.filledColumns(row).stream()
              .filter(column -> line.filter(it -> it.says(grid.text(row, column))).isPresent())
              .toList();
      if (columns.isEmpty()) {
        return Optional.empty();
      }
      return Optional.of(first(columns));
    }

    List<Integer> named(String key) {
      return grid.filledColumns(row).stream()
          .filter(column -> Vocabulary.means(key, RainUnit.without(grid.text(row, column))))
          .toList();
    }

    private static List<Integer> first(List<Integer> columns) {
      return columns.stream().limit(1).toList();
    }
  }
}
