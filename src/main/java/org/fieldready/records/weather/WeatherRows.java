package org.fieldready.records.weather;

import static java.util.stream.Collectors.joining;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fieldready.function.value.Num;
import org.fieldready.function.value.NumberText;
import org.fieldready.records.mapping.Line;
import org.fieldready.records.mapping.Rules;
import org.fieldready.records.mapping.Setting;
import org.fieldready.records.schema.Remarks;
import org.fieldready.records.schema.Runs;
import org.fieldready.records.source.Grid;
import org.fieldready.records.table.DateStyle;
import org.fieldready.records.table.DateText;
import org.fieldready.records.table.NumberStyle;
import org.fieldready.records.table.Vocabulary;
import org.fieldready.records.weather.Readings.Reading;
import org.fieldready.support.Plurals;

/** Reads the rows under one header as each variable's readings at each place. */
final class WeatherRows {
  private static final Pattern WITH_UNIT = Pattern.compile("(.*\\d) ?([°\\p{L}]+)");

  private static final Reading MISSING =
      new Reading(Double.NaN, Double.NaN, Optional.empty(), false);

  private final WeatherHeader header;
  private final WeatherColumns columns;
  private final Grid grid;
  private final Remarks remarks;
  private final List<Integer> rows;
  private final List<Integer> placeColumns;
  private final Optional<Integer> stateColumn;
  private final Optional<Integer> itemColumn;
  private final Optional<Integer> timeColumn;
  private final Optional<Integer> hoursColumn;
  private final boolean heedsFlags;
  private final DateStyle dates;
  private final NumberStyle numbers;
  private final BitSet used = new BitSet();
  private final Set<Integer> usedColumns = new HashSet<>();
  private boolean hasProblems;

  WeatherRows(WeatherHeader header, int end, Rules rules, Remarks remarks) {
    this.header = header;
    this.columns = header.columns();
    this.grid = header.grid();
    this.remarks = remarks;
    rows =
        IntStream.range(header.block().end(), end)
            .filter(row -> !grid.filledColumns(row).isEmpty())
            .boxed()
            .toList();
    placeColumns =
        Stream.concat(
                columns.column("region").stream(),
                columns.named("weather-district", "weather-name", "weather-station"))
            .toList();
    stateColumn =
        columns
            .named("weather-state")
            .findFirst()
            .filter(unused -> columns.mapped("region").isEmpty());
    itemColumn = columns.column("item");
    timeColumn =
        columns
            .mapped("timeOfDay")
            .or(
                () ->
                    columns
                        .byName("timeOfDay")
                        .filter(it -> !header.dates().contains(it))
                        .filter(this::holdsTimes)
                        .findFirst());
    hoursColumn = columns.column("rainHours");
    heedsFlags = rules.get(Setting.FLAGS).isEmpty();
    dates = new DateStyle(grid, texts(header.dates().get(0)).stream(), rules, remarks);
    numbers =
        new NumberStyle(
            grid.delimiter(),
            header.variables().stream().map(Variable::column).distinct().map(this::texts).toList(),
            rules);
    Stream.of(
            header.dates().stream(),
            placeColumns.stream(),
            stateColumn.stream(),
            itemColumn.stream(),
            timeColumn.stream(),
            hoursColumn.stream())
        .forEach(each -> each.forEach(usedColumns::add));
  }

  /** For each variable, its readings by their place. Empty if a row has a problem. */
  Map<Variable, Map<String, Readings>> read() {
    Map<Integer, DateText.Moment> moments = new LinkedHashMap<>();
    rows.stream()
        .filter(row -> !isNote(row) && !isOfOtherYears(row))
        .forEach(row -> moment(row).ifPresent(it -> moments.put(row, it)));
    Map<Variable, Map<String, Readings>> all = new LinkedHashMap<>();
    header.variables().forEach(variable -> all.put(variable, read(variable, moments)));
    List<Integer> undated =
        rows.stream()
            .filter(
                row ->
                    header.isUndated(row)
                        && !isTotal(row)
                        && header.variables().stream()
                            .anyMatch(it -> grid.isNumber(row, it.column())))
            .map(row -> row + 1)
            .toList();
    if (!undated.isEmpty()) {
      remarks.warning(
          "%s, %s: left out, since it has no date. Give each row its own."
              .formatted(grid.source(), Runs.rows(undated)));
    }
    return hasProblems ? Map.of() : all;
  }

  boolean hasProblems() {
    return hasProblems;
  }

  /** The most decimals that a variable's column shows. */
  int decimals(Variable variable) {
    return texts(variable.column()).stream()
        .filter(text -> !Codes.is("missing", text))
        .mapToInt(text -> text.replaceFirst("^\\d*[.,](\\d+)$|.*", "$1").length())
        .max()
        .orElse(0);
  }

  int count() {
    return used.cardinality();
  }

  /** Counted from 1. */
  List<Integer> leftOut() {
    return rows.stream().filter(row -> !used.get(row)).map(row -> row + 1).toList();
  }

  List<String> unusedColumns() {
    return header.block().parts().keySet().stream()
        .filter(column -> !usedColumns.contains(column))
        .map(header.block()::name)
        .toList();
  }

  private Map<String, Readings> read(Variable variable, Map<Integer, DateText.Moment> moments) {
    Map<Integer, Pattern> flags = heedsFlags ? header.flags(variable) : Map.of();
    Optional<Integer> units = header.unitColumn(variable);
    usedColumns.addAll(flags.keySet());
    usedColumns.add(variable.column());
    units.ifPresent(usedColumns::add);
    Map<String, Readings> places = new LinkedHashMap<>();
    List<Integer> flagged = new ArrayList<>();
    moments.forEach(
        (row, moment) -> {
          if (variable.isItem()
              && !grid.text(row, itemColumn.orElseThrow()).equals(variable.name())) {
            return;
          }
          used.set(row);
          Reading reading = reading(variable, row, units);
          if (!Double.isNaN(reading.value())
              && flags.entrySet().stream()
                  .anyMatch(it -> it.getValue().matcher(grid.text(row, it.getKey())).matches())) {
            flagged.add(row);
            reading = MISSING;
          }
          if (!places
              .computeIfAbsent(placeOf(row, variable), unused -> new Readings(variable.measure()))
              .add(moment, reading)) {
            problem(
                row,
                variable.column(),
                "%s has another value in an earlier row. Give one value for each time and place, or map the column of the hour or the region."
                    .formatted(moment.day()));
          }
        });
    if (!flagged.isEmpty()) {
      remarks.warning(
          "%s, %s: by their flags, %s were not reported or failed a check, and are taken as missing. To use them, %s."
              .formatted(
                  grid.source(),
                  variable.described(header.block()),
                  Plurals.counted(flagged.size(), "value"),
                  Rules.advice("flags = none")));
    }
    return places;
  }

  private Reading reading(Variable variable, int row, Optional<Integer> units) {
    Measure measure = variable.measure();
    String own = grid.text(row, variable.column());
    String text = orDefault(own, measure.field());
    if (Codes.is("missing", text)) {
      return MISSING;
    }
    Matcher parts = WITH_UNIT.matcher(text);
    String unitText =
        parts.matches() ? parts.group(2) : units.map(column -> grid.text(row, column)).orElse("");
    Optional<Unit> unit =
        unitText.isEmpty() ? Optional.empty() : Unit.named(unitText).filter(measure::isIn);
    OptionalDouble value =
        measure == Measure.RAIN && Codes.is("dry", text)
            ? OptionalDouble.of(0)
            : grid.at(row, variable.column()) instanceof Num number
                ? OptionalDouble.of(number.value())
                : numbers.parse(parts.matches() ? parts.group(1) : text);
    if (value.isEmpty() || !measure.allows(value.getAsDouble())) {
      problem(
          row,
          variable.column(),
          "\"%s\" is not %s. Correct it, or leave it blank if it is not known%s."
              .formatted(
                  text,
                  measure.noun(),
                  measure.isTemperature() ? ", or " + Rules.advice("temperature = none") : ""));
    } else if (unit.isEmpty()
        && measure != Measure.SUITABLE
        && !Vocabulary.plain(unitText).isEmpty()) {
      problem(
          row,
          variable.column(),
          "\"%s\" is no known unit for %s. Convert it.".formatted(unitText, measure.noun()));
    }
    double hours = measure == Measure.RAIN ? hours(row) : Double.NaN;
    return new Reading(value.orElse(Double.NaN), hours, unit, !text.equals(own));
  }

  private double hours(int row) {
    String text =
        orDefault(hoursColumn.map(column -> grid.text(row, column)).orElse(""), "rainHours");
    return text.isEmpty()
        ? Double.NaN
        : NumberText.parse(text).stream().filter(hours -> hours > 0).findFirst().orElse(Double.NaN);
  }

  private String orDefault(String text, String id) {
    return text.length() > 1 || !text.matches("[-–—]?")
        ? text
        : columns
            .type()
            .find(id)
            .map(columns.rules().defaults()::get)
            .map(Line::value)
            .orElse(text);
  }

  private List<String> texts(int column) {
    return rows.stream().map(row -> grid.text(row, column)).toList();
  }

  /** A total, a row of units or a footnote has no date. */
  private boolean isNote(int row) {
    return header.isUndated(row)
        || isTotal(row)
        || (grid.filledColumns(row).size() == 1
            && dates.moment(grid.text(row, header.dates().get(0))).isEmpty());
  }

  private boolean isTotal(int row) {
    return Vocabulary.means("total", grid.text(row, header.dates().get(0)).split(" ", 2)[0]);
  }

  private boolean isOfOtherYears(int row) {
    return header.isWeekly()
        && grid.texts(row).stream().anyMatch(text -> Codes.is("other-years", text));
  }

  private Optional<DateText.Moment> moment(int row) {
    List<String> parts =
        header.dates().stream().map(column -> grid.cell(row, column).text()).toList();
    Optional<DateText.Moment> moment =
        parts.size() == 1 ? dates.moment(parts.get(0)) : dayOf(parts);
    if (moment.isEmpty()) {
      problem(
          row,
          header.dates().get(0),
          "\"%s\" %s"
              .formatted(
                  String.join(" ", parts),
                  parts.size() == 1 ? dates.refusal() : "is not a day. Correct it."));
    }
    return moment.map(
        it ->
            new DateText.Moment(
                it.day(),
                timeColumn
                    .map(column -> time(row, column))
                    .orElse(OptionalDouble.empty())
                    .orElse(it.time())));
  }

  private Optional<DateText.Moment> dayOf(List<String> parts) {
    int[] whole = parts.stream().mapToInt(part -> (int) numbers.parse(part).orElse(0)).toArray();
    try {
      return Optional.of(
              whole.length == 2
                  ? LocalDate.ofYearDay(whole[0], whole[1])
                  : LocalDate.of(whole[0], whole[1], whole[2]))
          .filter(day -> day.getYear() > 1700 && day.getYear() < 2200)
          .map(day -> new DateText.Moment(day, 0));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  private boolean holdsTimes(int column) {
    return header.block().sample(column).stream().anyMatch(row -> time(row, column).isPresent());
  }

  /** As a share of the day, from 14:30, 1430, 14 or a sheet's own time. */
  private OptionalDouble time(int row, int column) {
    if (grid.at(row, column) instanceof Num number && number.value() > 0 && number.value() < 1) {
      return OptionalDouble.of(number.value());
    }
    return DateText.timeOfDay(
        grid.text(row, column)
            .replaceFirst("^\\d\\d?$", "$0:00")
            .replaceFirst("^(\\d\\d?)(\\d\\d)$", "$1:$2"));
  }

  private String placeOf(int row, Variable variable) {
    if (!variable.place().isEmpty()) {
      return variable.place();
    }
    // Many states have a district called Central.
    return Stream.concat(
            stateColumn.stream().map(column -> grid.text(row, column)),
            placeColumns.stream()
                .map(column -> grid.cell(row, column).text())
                .filter(name -> !Codes.is("missing", name))
                .limit(1))
        .collect(joining(" "))
        .strip();
  }

  private void problem(int row, int column, String text) {
    hasProblems = true;
    remarks.problem(
        grid.source() + ", row " + (row + 1) + ", " + header.block().place(column), text);
  }
}
