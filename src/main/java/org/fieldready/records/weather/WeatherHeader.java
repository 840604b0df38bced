package org.fieldready.records.weather;

import static org.fieldready.records.schema.SourceTables.DAYS_SUITABLE;
import static org.fieldready.records.schema.SourceTables.RAIN;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fieldready.function.value.NumberText;
import org.fieldready.records.mapping.Line;
import org.fieldready.records.mapping.Rules;
import org.fieldready.records.mapping.Setting;
import org.fieldready.records.schema.RecordType;
import org.fieldready.records.source.Grid;
import org.fieldready.records.table.ColumnSample;
import org.fieldready.records.table.FieldRules;
import org.fieldready.records.table.HeaderBlock;
import org.fieldready.records.table.Preamble;
import org.fieldready.records.table.Vocabulary;

/**
 * The header of a weather record.
 *
 * @param dates one column of dates; or the year and its day; or the year, month and day
 */
record WeatherHeader(WeatherColumns columns, List<Integer> dates, List<Variable> variables) {
  private static final int ROWS_SEARCHED = 60;

  /** A logger may put a row of statistics between its names and its units. */
  private static final int ROWS_OF_UNITS = 2;

  /** The headers of a grid, from the top. Open-Meteo puts hours and days into one file. */
  static List<WeatherHeader> find(Grid grid, Rules rules) {
    Optional<Line> table = rules.get(Setting.TABLE);
    Map<RecordType, FieldRules> types = new LinkedHashMap<>();
    Stream.of(DAYS_SUITABLE, RAIN)
        .filter(type -> table.isEmpty() || table.get().says(type.id()))
        .forEach(type -> types.put(type, new FieldRules(type, rules)));
    List<WeatherHeader> found = new ArrayList<>();
    int rows = grid.rows();
    for (int row = 0; row < rows && !types.isEmpty(); row++) {
      boolean mayBeHeader =
          found.isEmpty()
              ? row < ROWS_SEARCHED || grid.filledColumns(row - 1).isEmpty()
              : found.get(found.size() - 1).mayEndAt(row);
      if (mayBeHeader && !grid.filledColumns(row).isEmpty() && grid.isWords(row)) {
        HeaderBlock block = HeaderBlock.of(grid, row, 1).with(grid.filledColumns(row + 1));
        if (of(block, types, FieldRules::withoutLetters, table.isPresent()).isPresent()) {
          of(block, types, UnaryOperator.identity(), table.isPresent()).ifPresent(found::add);
        }
      }
    }
    return found.isEmpty() && types.values().stream().anyMatch(it -> !it.letters().isEmpty())
        ? HeaderBlock.above(
                grid,
                row ->
                    grid.filledColumns(row).stream().anyMatch(column -> isWhen(grid, row, column)))
            .flatMap(block -> of(block, types, UnaryOperator.identity(), table.isPresent()))
            .stream()
            .toList()
        : found;
  }

  HeaderBlock block() {
    return columns.block();
  }

  Grid grid() {
    return block().grid();
  }

  String place(int row, int column) {
    return grid().source() + ", row " + (row + 1) + ", " + block().place(column);
  }

  String place(Variable variable) {
    return grid().source() + ", " + variable.described(block());
  }

  boolean isWeekly() {
    return columns.type().is(DAYS_SUITABLE);
  }

  /** Whether no other table could have such a header. */
  boolean isSure() {
    return columns.mapped(Measure.RAIN.field()).isPresent()
        || columns.mapped(Measure.SUITABLE.field()).isPresent()
        || (block().top() < ROWS_SEARCHED
            && columns
                .named("rain.observed", "rain.season", "days suitable.week")
                .anyMatch(dates::contains)
            && variables.stream()
                .anyMatch(
                    it -> !it.measure().isTemperature() && it.measure().isNamedBy(it.name())));
  }

  /** Where its rows end, before {@code limit}: at the header of other variables, known or not. */
  int end(int limit) {
    String date = block().text(dates.get(0));
    return IntStream.range(block().end() + ROWS_OF_UNITS, limit)
        .filter(row -> !date.isEmpty() && grid().text(row, dates.get(0)).equals(date))
        .findFirst()
        .orElse(limit);
  }

  /** The unit that the header, or a row of units under it, gives to a variable. */
  Optional<Unit> unitOf(Variable variable) {
    return Stream.concat(
            Unit.in(variable.name()).stream(),
            rowsOfUnits()
                .mapToObj(row -> Unit.named(grid().text(row, variable.column())))
                .flatMap(Optional::stream))
        .filter(variable.measure()::isIn)
        .findFirst();
  }

  /** The column that gives the unit of each of a variable's values. */
  Optional<Integer> unitColumn(Variable variable) {
    return companions(variable).filter(column -> givesUnits(column, variable)).findFirst();
  }

  private boolean givesUnits(int column, Variable variable) {
    String header = Vocabulary.plain(block().text(column));
    List<Integer> sample = column == variable.column() + 1 ? block().sample(column) : List.of();
    return Vocabulary.means("measure", header.replace(Unit.without(variable.name()), ""))
        || (!sample.isEmpty()
            && sample.stream()
                .allMatch(row -> variable.measure().unit(grid().text(row, column)).isPresent()));
  }

  /** By their columns, the flags which say that a variable's value is not to be trusted. */
  Map<Integer, Pattern> flags(Variable variable) {
    Map<Integer, Pattern> flags = new HashMap<>();
    companions(variable)
        .forEach(
            column ->
                Codes.flags(block().text(column), Unit.without(variable.name()))
                    .ifPresent(it -> flags.put(column, it)));
    return flags;
  }

  /** The columns that may speak of a variable: those with its name, and those that follow it. */
  private Stream<Integer> companions(Variable variable) {
    String name = Unit.without(variable.name());
    int next =
        variables.stream()
            .mapToInt(Variable::column)
            .filter(it -> it > variable.column())
            .min()
            .orElse(Integer.MAX_VALUE);
    boolean isAlone = variables.stream().allMatch(it -> it.column() == variable.column());
    return block().parts().keySet().stream()
        .filter(column -> column != variable.column())
        .filter(
            column ->
                (isAlone && (variable.isItem() || column >= variable.column() - 1))
                    || (column > variable.column()
                        && column < Math.min(next, variable.column() + 3))
                    || (!name.isEmpty() && Vocabulary.plain(block().text(column)).contains(name)));
  }

  private IntStream rowsOfUnits() {
    return IntStream.range(block().end(), block().end() + ROWS_OF_UNITS)
        .takeWhile(row -> isUndated(row) && !grid().filledColumns(row).isEmpty());
  }

  private boolean mayEndAt(int row) {
    return isUndated(row)
        && (rowsOfUnits().noneMatch(it -> it == row)
            || variables.stream()
                .noneMatch(it -> Unit.named(grid().text(row, it.column())).isPresent()));
  }

  boolean isUndated(int row) {
    return grid().cell(row, dates.get(0)).text().chars().noneMatch(Character::isDigit);
  }

  private static boolean isWhen(Grid grid, int row, int column) {
    return WeatherColumns.isDate(grid, row, column)
        || (ColumnSample.year(grid.text(row, column)) > 0 && grid.isNumber(row, column + 1));
  }

  private static Optional<WeatherHeader> of(
      HeaderBlock block,
      Map<RecordType, FieldRules> types,
      UnaryOperator<FieldRules> view,
      boolean isGiven) {
    List<WeatherColumns> readings =
        types.entrySet().stream()
            .map(
                type ->
                    new WeatherColumns(
                        type.getKey(),
                        block.with(type.getValue().letters()),
                        view.apply(type.getValue())))
            .filter(columns -> isGiven || !columns.isAboutWork())
            .toList();
    return readings.stream()
        // Dates may have to be sought in the cells, which is slow, so the names go first.
        .filter(columns -> !columns.variables(List.of()).isEmpty())
        .map(columns -> withDates(columns, columns.dates()))
        .filter(
            header ->
                !header.dates.isEmpty()
                    && header.variables.stream().anyMatch(it -> isTelling(it) || isGiven))
        .findFirst()
        .or(() -> ofDistricts(readings, isGiven));
  }

  private static Optional<WeatherHeader> ofDistricts(
      List<WeatherColumns> readings, boolean isGiven) {
    return readings.stream()
        .map(it -> new WeatherHeader(it, it.column("week").stream().toList(), it.districts()))
        .filter(header -> !header.variables.isEmpty() && (isGiven || header.holdsDaysSuitable()))
        .findFirst();
  }

  private static WeatherHeader withDates(WeatherColumns columns, List<Integer> dates) {
    return new WeatherHeader(columns, dates, columns.variables(dates));
  }

  /** A T alone may as well be tonnes. */
  private static boolean isTelling(Variable variable) {
    return !variable.measure().isTemperature() || Unit.without(variable.name()).length() > 1;
  }

  /** A timesheet has weeks too, but counts hours, or whole and half days. */
  private boolean holdsDaysSuitable() {
    double[] numbers =
        variables.stream()
            .flatMap(
                it ->
                    IntStream.range(block().end(), grid().rows())
                        .mapToObj(row -> grid().text(row, it.column())))
            .filter(text -> !Codes.is("missing", text))
            .mapToDouble(text -> NumberText.parse(text).orElse(Double.NaN))
            .toArray();
    String title =
        Grid.nameOf(grid().source())
            + " "
            + new Preamble(grid(), block().top()).text().replace('\n', ' ');
    return variables.stream().noneMatch(it -> Codes.is("timesheet", Vocabulary.plain(it.name())))
        && Arrays.stream(numbers).filter(Measure.SUITABLE::allows).count() > 0.9 * numbers.length
        && (Codes.is("suitable", title)
            || Arrays.stream(numbers).anyMatch(days -> days % 0.25 > 0));
  }
}
