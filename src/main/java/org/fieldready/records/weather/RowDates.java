package org.fieldready.records.weather;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.fieldready.function.value.Num;
import org.fieldready.function.value.NumberText;
import org.fieldready.records.mapping.Rules;
import org.fieldready.records.schema.Remarks;
import org.fieldready.records.source.Grid;
import org.fieldready.records.table.DateStyle;
import org.fieldready.records.table.DateText;
import org.fieldready.records.table.DateText.Moment;
import org.fieldready.records.table.Vocabulary;

/** The moments of the rows under a weather record's header. */
final class RowDates {
  private final WeatherHeader header;
  private final Grid grid;
  private final Optional<Integer> timeColumn;
  private final DateStyle style;
  private final Remarks remarks;

  RowDates(WeatherHeader header, List<Integer> rows, Rules rules, Remarks remarks) {
    this.header = header;
    this.grid = header.grid();
    this.remarks = remarks;
    WeatherColumns columns = header.columns();
    timeColumn =
        columns
            .mapped("timeOfDay")
            .or(() -> columns.byName("timeOfDay").filter(this::holdsTimes).findFirst());
    style = new DateStyle(grid, rows.stream().map(this::dateText), rules, remarks);
  }

  List<Integer> columns() {
    return Stream.concat(header.dates().stream(), timeColumn.stream()).toList();
  }

  /** By row. Totals, rows of units and footnotes have none. */
  Map<Integer, Moment> of(List<Integer> rows) {
    Map<Integer, Moment> moments = new LinkedHashMap<>();
    List<Integer> lost = new ArrayList<>();
    for (int row : rows) {
      if (isTotal(dateText(row))) {
        continue;
      }
      if (!header.isUndated(row)) {
        moment(row).ifPresent(moment -> moments.put(row, moment));
      } else if (header.variables().stream().anyMatch(it -> grid.isNumber(row, it.column()))) {
        lost.add(row + 1);
      }
    }
    remarks.warning(grid.source(), lost, "left out, with no date. Give each row its own.");
    return moments;
  }

  private static boolean isTotal(String text) {
    return !text.isEmpty()
        && Character.isLetter(text.charAt(0))
        && Vocabulary.means("total", text.split(" ", 2)[0]);
  }

  private String dateText(int row) {
    return grid.cell(row, header.dates().get(0)).text();
  }

  private Optional<Moment> moment(int row) {
    List<String> parts =
        header.dates().stream().map(column -> grid.cell(row, column).text()).toList();
    Optional<Moment> moment = parts.size() == 1 ? style.moment(parts.get(0)) : dayOf(parts);
    if (moment.isEmpty() && grid.filledColumns(row).size() > 1) {
      remarks.problem(
          header.place(row, header.dates().get(0)),
          "\"%s\" %s"
              .formatted(
                  String.join(" ", parts),
                  parts.size() == 1 ? style.refusal() : "is not a day. Correct it."));
    }
    OptionalDouble time =
        timeColumn.isPresent() ? time(row, timeColumn.get()) : OptionalDouble.empty();
    return moment.map(it -> new Moment(it.day(), time.orElse(it.time())));
  }

  private static Optional<Moment> dayOf(List<String> parts) {
    int[] whole = parts.stream().mapToInt(part -> (int) NumberText.parse(part).orElse(0)).toArray();
    try {
      return Optional.of(
              whole.length == 2
                  ? LocalDate.ofYearDay(whole[0], whole[1])
                  : LocalDate.of(whole[0], whole[1], whole[2]))
          .filter(day -> day.getYear() > 1700 && day.getYear() < 2200)
          .map(day -> new Moment(day, 0));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  private boolean holdsTimes(int column) {
    return !header.dates().contains(column)
        && header.block().sample(column).stream().anyMatch(row -> time(row, column).isPresent());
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
}
