package org.fieldready.records.weather;

import static java.util.stream.Collectors.joining;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.fieldready.records.source.Cell;
import org.fieldready.records.source.Grid;
import org.fieldready.records.table.DateText;
import org.fieldready.records.table.NumberStyle;
import org.fieldready.records.table.Vocabulary;
import org.fieldready.records.weather.Readings.Reading;
import org.fieldready.support.Plurals;

/** Reads the rows under one header as each variable's readings at each place. */
final class WeatherRows {
  private static final Pattern WITH_UNIT = Pattern.compile("(.*\\d) ?([°\\p{L}]+)");
  private static final Pattern DECIMALS = Pattern.compile("\\d*[.,](\\d+)");

  private static final Reading MISSING =
      new Reading(Double.NaN, Double.NaN, Optional.empty(), false);

  private final WeatherHeader header;
  private final Grid grid;
  private final Remarks remarks;
  private final List<Integer> rows;
  private final Map<Integer, DateText.Moment> moments;
  private final List<Integer> placeColumns;
  private final List<Integer> stateColumns;
  private final Optional<Integer> itemColumn;
  private final Optional<Integer> hoursColumn;
  private final boolean heedsFlags;
  private final NumberStyle numbers;
  private final Map<String, Double> parsed = new HashMap<>();
  private final BitSet used = new BitSet();
  private final Set<Integer> usedColumns = new HashSet<>();

  WeatherRows(WeatherHeader header, int end, Rules rules, Remarks remarks) {
    this.header = header;
    this.grid = header.grid();
    this.remarks = remarks;
    WeatherColumns columns = header.columns();
    rows =
        IntStream.range(header.block().end(), end)
            .filter(row -> !grid.filledColumns(row).isEmpty())
            .boxed()
            .toList();
    RowDates dates = new RowDates(header, rows, rules, remarks);
    moments = dates.of(rows.stream().filter(row -> !isOfOtherYears(row)).toList());
    placeColumns =
        Stream.concat(
                columns.column("region").stream(),
                columns.named("weather-district", "weather-name", "weather-station"))
            .toList();
    stateColumns =
        columns.named("weather-state").limit(columns.mapped("region").isEmpty() ? 1 : 0).toList();
    itemColumn = columns.column("item");
    hoursColumn = columns.column("rainHours");
    heedsFlags = rules.get(Setting.FLAGS).isEmpty();
    numbers =
        new NumberStyle(
            grid.delimiter(),
            header.variables().stream().map(Variable::column).distinct().map(this::texts).toList(),
            rules);
    List.of(dates.columns(), placeColumns, stateColumns).forEach(usedColumns::addAll);
    itemColumn.ifPresent(usedColumns::add);
    hoursColumn.ifPresent(usedColumns::add);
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

  Track read(Variable variable) {
    Map<Integer, Pattern> flags = heedsFlags ? header.flags(variable) : Map.of();
    Optional<Integer> units = header.unitColumn(variable);
    usedColumns.addAll(flags.keySet());
    usedColumns.add(variable.column());
    units.ifPresent(usedColumns::add);
    Map<String, Readings> places = new LinkedHashMap<>();
    int flagged = 0;
    for (Map.Entry<Integer, DateText.Moment> dated : moments.entrySet()) {
      int row = dated.getKey();
      if (variable.isItem() && !grid.text(row, itemColumn.orElseThrow()).equals(variable.name())) {
        continue;
      }
      used.set(row);
      Reading reading = reading(variable, row, units);
      boolean isFlagged = !Double.isNaN(reading.value()) && isFlagged(row, flags);
      flagged += isFlagged ? 1 : 0;
      Readings own =
          places.computeIfAbsent(
              placeOf(row, variable), unused -> new Readings(variable.measure()));
      if (!own.add(dated.getValue(), isFlagged ? MISSING : reading)) {
        remarks.problem(
            header.place(row, variable.column()),
            "%s has another value in an earlier row. Give one for each time and place, or map the hour or the region."
                .formatted(dated.getValue().day()));
      }
    }
    if (flagged > 0) {
      remarks.warning(
          "%s: flags mark %s as not reported or doubtful, and so as missing. To use all values, %s."
              .formatted(
                  header.place(variable),
                  Plurals.counted(flagged, "value"),
                  Rules.advice("flags = none")));
    }
    return new Track(variable, places, decimals(variable));
  }

  private boolean isFlagged(int row, Map<Integer, Pattern> flags) {
    return flags.entrySet().stream()
        .anyMatch(it -> it.getValue().matcher(grid.text(row, it.getKey())).matches());
  }

  private Reading reading(Variable variable, int row, Optional<Integer> units) {
    Measure measure = variable.measure();
    String own = grid.text(row, variable.column());
    String text = orDefault(own, measure.field());
    if (Codes.is("missing", text)) {
      return MISSING;
    }
    Matcher parts = WITH_UNIT.matcher(text);
    boolean hasUnit = parts.matches();
    String unitText =
        hasUnit ? parts.group(2) : units.map(column -> grid.text(row, column)).orElse("");
    Optional<Unit> unit = unitText.isEmpty() ? Optional.empty() : measure.unit(unitText);
    if (unit.isEmpty() && measure != Measure.SUITABLE && !Vocabulary.plain(unitText).isEmpty()) {
      remarks.problem(
          header.place(row, variable.column()),
          "\"%s\" is no known unit for %s. Convert it.".formatted(unitText, measure.noun()));
    }
    return new Reading(
        number(variable, row, hasUnit ? parts.group(1) : text),
        measure == Measure.RAIN ? hours(row) : Double.NaN,
        unit,
        !text.equals(own));
  }

  private double number(Variable variable, int row, String text) {
    Measure measure = variable.measure();
    if (measure == Measure.RAIN && Codes.is("dry", text)) {
      return 0;
    }
    double value =
        grid.at(row, variable.column()) instanceof Num number
            ? number.value()
            : parsed.computeIfAbsent(text, it -> numbers.parse(it).orElse(Double.NaN));
    if (Double.isNaN(value) || !measure.allows(value)) {
      remarks.problem(
          header.place(row, variable.column()),
          "\"%s\" is not %s. Correct it, or leave it blank if it is not known%s."
              .formatted(
                  text,
                  measure.noun(),
                  measure.isTemperature() ? ", or " + Rules.advice("temperature = none") : ""));
    } else if (isSplit(variable, row)) {
      remarks.problem(
          header.place(row, variable.column()),
          "the row has more cells than the header. Put quotation marks around a number that holds a"
              + " comma.");
    }
    return value;
  }

  /** Between commas, 2,5 falls into two cells. */
  private boolean isSplit(Variable variable, int row) {
    if (grid.delimiter() != ',' || header.block().depth() == 0) {
      return false;
    }
    int last = header.block().parts().lastKey();
    int beyond = header.block().text(last).isEmpty() ? last : last + 1;
    return beyond > variable.column()
        && grid.isNumber(row, beyond)
        && !header.columns().rules().letters().contains(beyond);
  }

  private double hours(int row) {
    String text =
        orDefault(hoursColumn.map(column -> grid.text(row, column)).orElse(""), "rainHours");
    return text.isEmpty()
        ? Double.NaN
        : NumberText.parse(text).stream().filter(hours -> hours > 0).findFirst().orElse(Double.NaN);
  }

  private String orDefault(String text, String field) {
    return Cell.isNothing(text)
        ? header.columns().preset(field).map(Line::value).orElse(text)
        : text;
  }

  private int decimals(Variable variable) {
    return texts(variable.column()).stream()
        .filter(text -> !Codes.is("missing", text))
        .map(DECIMALS::matcher)
        .mapToInt(number -> number.matches() ? number.group(1).length() : 0)
        .max()
        .orElse(0);
  }

  private List<String> texts(int column) {
    return rows.stream().map(row -> grid.text(row, column)).distinct().toList();
  }

  private boolean isOfOtherYears(int row) {
    return header.isWeekly()
        && grid.texts(row).stream().anyMatch(text -> Codes.is("other-years", text));
  }

  private String placeOf(int row, Variable variable) {
    if (!variable.place().isEmpty() || (placeColumns.isEmpty() && stateColumns.isEmpty())) {
      return variable.place();
    }
    // Many states have a district called Central.
    return Stream.concat(
            stateColumns.stream().map(column -> grid.text(row, column)),
            placeColumns.stream()
                .map(column -> grid.cell(row, column).text())
                .filter(name -> !Codes.is("missing", name))
                .limit(1))
        .collect(joining(" "))
        .strip();
  }
}
