package org.fieldready.records;

import static java.util.stream.Collectors.joining;
import static org.fieldready.records.schema.FleetTables.WEATHER;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A year with 25.4 mm on each 4th, which is −5 °C until March and then 10 °C. {@link
 * TemperatureImportTest} works out its shares.
 */
final class InventedYear {
  static final String FROZEN = "3 3 0; 4 1 0.4; 4 2 1; 4 3 1; 5 1 0.7;";
  static final String BY_RAIN_ALONE = "3 3 1; 4 1 0.7; 4 2 1; 4 3 1; 5 1 0.7;";
  static final String RP5 =
      "# Weather station Hai, WMO_ID=99001\n"
          + "#\n"
          + "\"Місцевий час у Гаї\";\"T\";\"Tn\";\"RRR\";\"tR\";\"Tg\";\n";

  private InventedYear() {}

  static String year(Function<LocalDate, String> rows) {
    return LocalDate.of(2025, 1, 1)
        .datesUntil(LocalDate.of(2026, 1, 1))
        .map(rows)
        .collect(joining());
  }

  static String hours(BiFunction<LocalDate, Integer, String> row) {
    return year(
        day -> IntStream.range(0, 24).mapToObj(hour -> row.apply(day, hour)).collect(joining()));
  }

  static String wet(LocalDate day, String onTheFourth, String otherwise) {
    return day.getDayOfMonth() == 4 ? onTheFourth : otherwise;
  }

  static int warmth(LocalDate day) {
    return day.getMonthValue() < 4 ? -5 : 10;
  }

  static String format(String pattern, LocalDate day) {
    return DateTimeFormatter.ofPattern(pattern, Locale.ROOT).format(day);
  }

  static String shares(Imported weather) {
    return weather.printed(WEATHER, "month", "third", "workable");
  }

  static String rp5(LocalDate day, int hour, String rain, int hours) {
    return "\"%s %02d:00\";\"%s.0\";\"\";\"%s\";\"%s\";\"-20\";\n"
        .formatted(format("dd.MM.y", day), hour, warmth(day), rain, rain.isEmpty() ? "" : hours);
  }
}
