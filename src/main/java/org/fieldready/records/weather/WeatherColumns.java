package org.fieldready.records.weather;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fieldready.records.mapping.Line;
import org.fieldready.records.schema.Field;
import org.fieldready.records.schema.RecordType;
import org.fieldready.records.source.Grid;
import org.fieldready.records.table.ColumnSample;
import org.fieldready.records.table.DateText;
import org.fieldready.records.table.FieldRules;
import org.fieldready.records.table.HeaderBlock;
import org.fieldready.records.table.Vocabulary;

/**
 * Finds the columns of a weather record under one header: by the mapping, or else by their names.
 */
record WeatherColumns(RecordType type, HeaderBlock block, FieldRules rules) {
  /** A work log may note the day's rain. */
  boolean isAboutWork() {
    return named("log.machine", "log.number", "log.meter", "log.repair", "operation")
        .findAny()
        .isPresent();
  }

  /** One column of dates; or the year and its day; or the year, month and day; or none. */
  List<Integer> dates() {
    String date = type.fields().get(0).id();
    return mapped(date)
        .map(List::of)
        .or(() -> all("season", "month", "dayOfMonth"))
        .or(() -> all("season", "dayOfYear"))
        .or(() -> column(date).filter(this::holdsDates).map(List::of))
        .or(
            () ->
                named("rain.observed", "rain.dayOfMonth")
                    .filter(this::holdsDates)
                    .findFirst()
                    .map(List::of))
        .or(
            () ->
                block.parts().keySet().stream().filter(this::holdsDates).findFirst().map(List::of))
        .or(() -> all(date))
        .orElse(List.of());
  }

  List<Variable> variables(List<Integer> dates) {
    List<Variable> found = new ArrayList<>();
    for (Measure measure : Measure.values()) {
      type.find(measure.field())
          .flatMap(field -> variable(measure, field, dates))
          .ifPresent(found::add);
    }
    return found;
  }

  /** The columns of a table that has nothing but a number of days for each place. */
  List<Variable> districts() {
    Optional<Integer> week = column("week");
    if (week.isEmpty() || column("item").isPresent()) {
      return List.of();
    }
    List<Integer> labels =
        Stream.concat(week.stream(), named("season", "weather-weekNumber")).toList();
    List<Integer> columns =
        column("value")
            .map(List::of)
            .orElseGet(
                () ->
                    block.parts().keySet().stream()
                        .filter(
                            column ->
                                !labels.contains(column)
                                    && !block.text(column).isEmpty()
                                    && !Codes.is("other-years", block.text(column)))
                        .toList());
    return columns.stream()
        .map(
            column ->
                new Variable(
                    Measure.SUITABLE,
                    column,
                    block.text(column),
                    false,
                    columns.size() > 1 ? block.text(column) : ""))
        .toList();
  }

  /** The field's column, if the table has the field. */
  Optional<Integer> column(String id) {
    return mapped(id).or(() -> byName(id).findFirst());
  }

  /** Those that are headed with the field's name, unless the mapping settles its column. */
  Stream<Integer> byName(String id) {
    return type.find(id).filter(field -> !rules.settles(field, block)).stream()
        .flatMap(field -> named(type.id() + "." + id));
  }

  Optional<Integer> mapped(String id) {
    return type.find(id)
        .flatMap(
            field ->
                block.parts().keySet().stream()
                    .filter(column -> rules.names(field, column, block.text(column)))
                    .findFirst());
  }

  Optional<Line> line(String id) {
    return type.find(id).flatMap(rules::line);
  }

  /** The line that says what a blank means. */
  Optional<Line> preset(String id) {
    return type.find(id).map(rules.defaults()::get);
  }

  /** The lines that have an effect on a record with these variables. */
  List<Line> applied(List<Variable> variables) {
    List<Line> lines = new ArrayList<>();
    type.fields().stream()
        .filter(field -> rules.settles(field, block))
        .forEach(field -> rules.line(field).ifPresent(lines::add));
    line("region").filter(line -> line.column() < 0 && !line.says("?")).ifPresent(lines::add);
    Stream.of("region", "rainHours").forEach(id -> preset(id).ifPresent(lines::add));
    for (Variable variable : variables) {
      line(variable.measure().field())
          .filter(line -> line.says(variable.name()))
          .ifPresent(lines::add);
      preset(variable.measure().field()).ifPresent(lines::add);
    }
    return lines;
  }

  /** The columns with the headers that are listed under these keys, in the order of the keys. */
  Stream<Integer> named(String... keys) {
    return Stream.of(keys)
        .flatMap(
            key ->
                block.parts().keySet().stream()
                    .filter(column -> Vocabulary.means(key, block.text(column))));
  }

  private Optional<Variable> variable(Measure measure, Field field, List<Integer> dates) {
    List<Variable> all =
        Stream.concat(
                block.parts().keySet().stream()
                    .filter(column -> !dates.contains(column))
                    .map(column -> new Variable(measure, column, block.text(column), false, "")),
                column("value").stream()
                    .flatMap(
                        value -> items().map(item -> new Variable(measure, value, item, true, ""))))
            .toList();
    Optional<Variable> mapped =
        all.stream().filter(it -> rules.names(field, it.column(), it.name())).findFirst();
    if (mapped.isPresent()
        || isOff(field.id())
        || (measure.isTemperature() && isOff(Measure.MEAN.field()))) {
      return mapped;
    }
    // Rain and snow together say more about a field than rain alone.
    return all.stream()
        .filter(it -> measure.isNamedBy(it.name()))
        .min(
            Comparator.comparing(it -> Vocabulary.means("weather-liquid", Unit.without(it.name()))))
        .or(
            () ->
                all.stream()
                    .filter(
                        it ->
                            measure == Measure.RAIN
                                && Unit.named(it.name()).equals(Optional.of(Unit.MM)))
                    .findFirst());
  }

  private boolean isOff(String id) {
    return line(id).filter(line -> line.says("none")).isPresent();
  }

  private Stream<String> items() {
    return column("item").stream()
        .flatMap(
            column ->
                IntStream.range(block.end(), block.grid().rows())
                    .mapToObj(row -> block.grid().text(row, column)))
        .distinct();
  }

  private Optional<List<Integer>> all(String... ids) {
    return Optional.of(Stream.of(ids).flatMap(id -> column(id).stream()).toList())
        .filter(found -> found.size() == ids.length);
  }

  private boolean holdsDates(int column) {
    List<Integer> rows = block.sample(column);
    return 2 * rows.stream().filter(row -> isDate(block.grid(), row, column)).count() > rows.size();
  }

  static boolean isDate(Grid grid, int row, int column) {
    return ColumnSample.isDay(grid.cell(row, column))
        || (grid.text(row, column).matches("(18|19|20)\\d{6,}")
            && DateText.parse(grid.text(row, column), false).isPresent());
  }
}
