package org.fieldready.records.weather;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fieldready.records.mapping.Line;
import org.fieldready.records.mapping.Rules;
import org.fieldready.records.table.Vocabulary;

/**
 * Where a daily record has the air's temperature.
 *
 * @param mean one column, or none
 * @param extremes the minimum's and the maximum's, or none
 */
record TemperatureColumns(List<Integer> mean, List<Integer> extremes) {
  static final String KEY = "temperature";

  private static final TemperatureColumns NONE = new TemperatureColumns(List.of(), List.of());

  static TemperatureColumns of(WeatherHeader header, Rules rules) {
    Optional<Line> off = rules.get(KEY).filter(line -> line.says("none"));
    off.ifPresent(rules::markUsed);
    if (header.isWeekly() || off.isPresent()) {
      return NONE;
    }
    List<Integer> mean = find(header, rules, KEY, "mean").toList();
    List<Integer> extremes =
        Stream.of("min", "max").flatMap(end -> find(header, rules, end + " " + KEY, end)).toList();
    boolean haveOneUnit =
        statedUnits(header, Stream.concat(mean.stream(), extremes.stream())).count() <= 1;
    return new TemperatureColumns(mean, extremes.size() == 2 && haveOneUnit ? extremes : List.of());
  }

  List<Integer> all() {
    return Stream.concat(mean.stream(), extremes.stream()).toList();
  }

  Optional<TemperatureUnit> statedUnit(WeatherHeader header) {
    return statedUnits(header, all().stream()).findFirst();
  }

  private static Stream<TemperatureUnit> statedUnits(
      WeatherHeader header, Stream<Integer> columns) {
    return columns.flatMap(column -> TemperatureUnit.in(header.text(column)).stream()).distinct();
  }

  private static Stream<Integer> find(WeatherHeader header, Rules rules, String key, String kind) {
    List<Integer> columns = header.grid().filledColumns(header.row());
    Optional<Line> line = rules.get(key);
    Optional<Integer> mapped =
        line.flatMap(it -> columns.stream().filter(at -> it.says(header.text(at))).findFirst());
    if (mapped.isPresent()) {
      line.ifPresent(rules::markUsed);
      return mapped.stream();
    }
    return columns.stream().filter(column -> names(header.text(column), kind)).limit(1);
  }

  /** Every word must be known, so that the temperature of soil, dew or grain is not taken. */
  private static boolean names(String header, String kind) {
    List<String> words =
        Arrays.stream(TemperatureUnit.without(header).split(" ", -1))
            .filter(word -> !Vocabulary.means("weather-air", word))
            .toList();
    List<String> others =
        words.stream().filter(word -> !Vocabulary.means("weather-temperature", word)).toList();
    if (others.size() == words.size()) {
      return Vocabulary.means("weather-t" + kind, String.join(" ", words));
    }
    return others.isEmpty()
        ? kind.equals("mean")
        : Vocabulary.means("weather-" + kind, String.join(" ", others));
  }
}
