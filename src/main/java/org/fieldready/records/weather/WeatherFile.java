package org.fieldready.records.weather;

import static java.util.stream.Collectors.joining;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fieldready.function.value.Num;
import org.fieldready.records.mapping.Line;
import org.fieldready.records.mapping.Rules;
import org.fieldready.records.schema.Origin;
import org.fieldready.records.schema.Remarks;
import org.fieldready.records.schema.Runs;
import org.fieldready.records.source.Grid;
import org.fieldready.records.table.DateStyle;
import org.fieldready.records.table.NumberStyle;
import org.fieldready.records.table.Vocabulary;
import org.fieldready.support.Plurals;

/** Reads the rows of one weather record. */
final class WeatherFile {
  private static final Pattern MISSING =
      Pattern.compile(
          "(?i)|[-–—]+|\\(\\w+\\)|n/?a|nan|null|m|н/д|-99+([.,]\\d+)?|9999([.,][09]+)?|999[.,]9|99[.,]99");

  /** NOAA's flags for "missing, presumed zero", and for a failed check of quality. */
  private static final Pattern UNTRUSTED = Pattern.compile("P,.*|[^,]*,[A-Z],.*");

  private static final int MOST_PROBLEMS = 10;

  private final WeatherHeader header;
  private final Grid grid;
  private final Rules rules;
  private final Remarks remarks;
  private final List<Integer> rows;
  private final List<Integer> placeColumns;
  private final List<Integer> stateColumns;
  private final Map<Integer, Integer> flagColumns;
  private final TemperatureColumns temperatureColumns;
  private final Temperatures temperatures;
  private final DateStyle dates;
  private final NumberStyle numbers;
  private final Map<String, NavigableMap<LocalDate, Double>> places = new LinkedHashMap<>();
  private final List<Integer> leftOut = new ArrayList<>();
  private int problems;

  WeatherFile(WeatherHeader header, Rules rules, Remarks remarks) {
    this.header = header;
    this.grid = header.grid();
    this.rules = rules;
    this.remarks = remarks;
    rows =
        IntStream.range(header.row() + 1, grid.rows())
            .filter(row -> !grid.filledColumns(row).isEmpty())
            .boxed()
            .toList();
    placeColumns = header.columns("region", "weather-district", "weather-name", "weather-station");
    stateColumns = header.columns("weather-state");
    flagColumns = header.flagColumns();
    dates = new DateStyle(grid, texts(header.dates()), rules, remarks);
    temperatureColumns = TemperatureColumns.of(header, rules);
    temperatures = new Temperatures(header, temperatureColumns);
    numbers =
        new NumberStyle(
            grid.delimiter(),
            List.of(texts(header.values()).toList(), texts(temperatureColumns.all()).toList()),
            rules);
  }

  /** A series for each place; none if the file has problems. */
  List<Series> read() {
    List<Integer> items = header.columns("weather-item");
    for (int row : rows) {
      if (isNote(row) || items.stream().anyMatch(column -> isOtherItem(row, column))) {
        leftOut.add(row + 1);
      } else {
        day(row).ifPresent(day -> header.values().forEach(column -> put(day, row, column)));
      }
    }
    Optional<String> unit = header.isWeekly() || problems > 0 ? Optional.of("") : settleUnits();
    account(unit.orElse(""));
    Stream.of("date", "rain", "week ending", "days suitable", "region")
        .flatMap(key -> rules.get(key).stream())
        .filter(line -> line.key().equals("region") || namesColumn(line))
        .forEach(rules::markUsed);
    if (places.isEmpty() && problems == 0) {
      remarks.problem(grid.source(), "it has no day's weather. Leave the file out.");
    }
    return problems > 0 || unit.isEmpty()
        ? List.of()
        : places.keySet().stream().map(this::series).toList();
  }

  /** What the rain's unit turned out to be; empty if a unit must be asked for. */
  private Optional<String> settleUnits() {
    RainTotal rain = new RainTotal(header, places.values());
    return rain.convert(rules, remarks)
        .filter(unit -> temperatures.settle(unit, rules, remarks))
        .map(unit -> " in " + unit.word() + ", " + rain.total(unit));
  }

  private boolean namesColumn(Line line) {
    return Stream.concat(header.dates().stream(), header.values().stream())
        .anyMatch(column -> line.says(header.text(column)));
  }

  private Series series(String place) {
    Optional<String> region =
        rules.get("region").map(line -> line.says("none") ? "" : line.value());
    return new Series(
        region.orElse(place),
        region.isPresent() || texts(header.columns("region")).anyMatch(name -> !name.isEmpty()),
        header.isWeekly(),
        places.getOrDefault(place, new TreeMap<>()),
        temperatures.of(place),
        new Origin(grid.source(), 0, Map.of(), false),
        rules);
  }

  private Stream<String> texts(List<Integer> columns) {
    return columns.stream().flatMap(column -> rows.stream().map(row -> grid.text(row, column)));
  }

  /** A total, a row of units or a footnote has no date. */
  private boolean isNote(int row) {
    String date = grid.text(row, header.dates().get(0));
    return date.chars().noneMatch(Character::isDigit)
        || Vocabulary.means("total", date.split(" ", 2)[0])
        || (grid.filledColumns(row).size() == 1 && dates.day(date).isEmpty());
  }

  /** NASS puts crop progress under the same headers. */
  private boolean isOtherItem(int row, int column) {
    return header.isWeekly() && !Vocabulary.plain(grid.text(row, column)).contains("days suitable");
  }

  private Optional<LocalDate> day(int row) {
    List<String> parts = header.dates().stream().map(column -> grid.text(row, column)).toList();
    Optional<LocalDate> day = parts.size() == 1 ? dates.day(parts.get(0)) : dayOf(parts);
    if (day.isEmpty()) {
      problem(
          row,
          header.dates().get(0),
          "\"%s\" %s"
              .formatted(
                  String.join(" ", parts),
                  parts.size() == 1 ? dates.refusal() : "is not a day. Correct it."));
    }
    return day;
  }

  private Optional<LocalDate> dayOf(List<String> parts) {
    int[] whole = parts.stream().mapToInt(part -> (int) numbers.parse(part).orElse(0)).toArray();
    try {
      return Optional.of(
              whole.length == 2
                  ? LocalDate.ofYearDay(whole[0], whole[1])
                  : LocalDate.of(whole[0], whole[1], whole[2]))
          .filter(day -> day.getYear() > 1700 && day.getYear() < 2200);
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  private void put(LocalDate day, int row, int column) {
    String text = grid.text(row, column);
    OptionalDouble number = number(row, column);
    double value = number.orElse(Double.NaN);
    if (number.isEmpty() || value < 0 || (header.isWeekly() && value > 7)) {
      problem(
          row,
          column,
          "\"%s\" is not %s. Correct it, or leave it blank if it is not known."
              .formatted(text, header.isWeekly() ? "from 0 to 7 days" : "an amount of rain"));
      return;
    }
    String place = placeOf(row, column);
    Double earlier = places.computeIfAbsent(place, unused -> new TreeMap<>()).put(day, value);
    if (!temperatures.add(place, day, reading(row))
        || (earlier != null && !earlier.equals(value))) {
      problem(
          row,
          column,
          day + " has another value in an earlier row. Give one value for each day and place.");
    }
  }

  private OptionalDouble number(int row, int column) {
    String text = grid.text(row, column);
    if (isMissing(row, column)) {
      return OptionalDouble.of(Double.NaN);
    }
    if (grid.at(row, column) instanceof Num number) {
      return OptionalDouble.of(number.value());
    }
    // A trace is too little to measure.
    return !header.isWeekly() && text.matches("(?i)t|trace")
        ? OptionalDouble.of(0)
        : numbers.parse(text.replaceFirst(" ?(mm|мм)$", ""));
  }

  private Temperatures.Reading reading(int row) {
    List<Integer> mean = temperatureColumns.mean();
    List<Integer> extremes = temperatureColumns.extremes();
    return new Temperatures.Reading(
        mean.isEmpty() ? Double.NaN : temperature(row, mean.get(0)),
        extremes.isEmpty() ? Double.NaN : temperature(row, extremes.get(0)),
        extremes.isEmpty() ? Double.NaN : temperature(row, extremes.get(1)));
  }

  private double temperature(int row, int column) {
    if (isMissing(row, column)) {
      return Double.NaN;
    }
    if (grid.at(row, column) instanceof Num number) {
      return number.value();
    }
    String text = grid.text(row, column);
    OptionalDouble number = numbers.parse(text.replaceFirst(" ?°[CСF]?$", ""));
    if (number.isEmpty()) {
      problem(
          row,
          column,
          "\"%s\" is not a temperature. Correct it, leave it blank, or %s."
              .formatted(text, Rules.advice(TemperatureColumns.KEY + " = none")));
    }
    return number.orElse(Double.NaN);
  }

  private boolean isMissing(int row, int column) {
    Integer flags = flagColumns.get(column);
    return MISSING.matcher(grid.text(row, column)).matches()
        || (flags != null && UNTRUSTED.matcher(grid.text(row, flags)).matches());
  }

  private String placeOf(int row, int column) {
    if (header.values().size() > 1) {
      return header.text(column);
    }
    List<String> names =
        placeColumns.stream()
            .map(place -> grid.text(row, place))
            .filter(name -> !MISSING.matcher(name).matches())
            .toList();
    // Many states have a district called Central.
    return Stream.concat(
            stateColumns.stream().map(state -> grid.text(row, state)).limit(1),
            names.stream().limit(1))
        .collect(joining(" "))
        .strip();
  }

  private void account(String unit) {
    remarks.account(
        "%s: %s%s; %s used."
            .formatted(
                grid.source(),
                header.isWeekly() ? "days suitable by week" : "daily rain",
                unit,
                Plurals.counted(rows.size() - leftOut.size(), "row")),
        "Dates: %s. Values: %s.".formatted(listed(header.dates()), listed(header.values())),
        unit.isEmpty() ? "" : temperatures.account(),
        leftOut.isEmpty()
            ? ""
            : "Left out: " + Runs.rows(leftOut) + ", with no date or about something else.");
  }

  private String listed(List<Integer> columns) {
    return Runs.listed(columns.stream().map(header::place).toList());
  }

  private void problem(int row, int column, String text) {
    if (++problems <= MOST_PROBLEMS) {
      remarks.problem(grid.source() + ", row " + (row + 1) + ", " + header.place(column), text);
    }
  }
}
