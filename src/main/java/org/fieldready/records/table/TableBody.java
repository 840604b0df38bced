package org.fieldready.records.table;

import static org.fieldready.records.schema.FleetTables.HISTORY;
import static org.fieldready.records.schema.SourceTables.LOG;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fieldready.function.value.Empty;
import org.fieldready.function.value.Num;
import org.fieldready.function.value.Scalar;
import org.fieldready.function.value.Text;
import org.fieldready.records.mapping.Rules;
import org.fieldready.records.schema.Entry;
import org.fieldready.records.schema.Origin;
import org.fieldready.records.schema.Quantity;
import org.fieldready.records.schema.RecordType;
import org.fieldready.records.schema.Remarks;
import org.fieldready.records.source.Cell;
import org.fieldready.records.source.Grid;
import org.fieldready.workbook.Dates;

/** Reads the rows under one header as records. */
final class TableBody {
  private final HeaderRow header;
  private final Grid grid;
  private final SourceTable table;
  private final Remarks remarks;
  private final CellReader cells;
  private final Map<Integer, String> unused = new HashMap<>();
  private Map<String, String> places = Map.of();

  TableBody(HeaderRow header, List<Row> rows, SourceTable table, Remarks remarks) {
    this.header = header;
    this.grid = header.block().grid();
    this.table = table;
    this.remarks = remarks;
    List<List<String>> numbers =
        headings(it -> it.quantity().isAmount() || it.id().equals("value"))
            .map(it -> numberTexts(rows, it.column()))
            .toList();
    DateStyle dates = new DateStyle(grid, dateTexts(), table.rules(), remarks);
    NumberStyle style = new NumberStyle(grid.delimiter(), numbers, table.rules());
    if (style.assumesThousands()) {
      remarks.warning(
          "%s: a mark before three digits is read as parting thousands. If it marks decimals, %s (or point)."
              .formatted(grid.source(), Rules.advice("decimal mark = comma")));
    }
    cells = new CellReader(table.type(), style, dates);
    for (int column : header.others()) {
      String name = header.block().text(column);
      boolean counts = name.equals("#") || header.block().isRowNumber(column);
      if (counts || !Vocabulary.means("no-field", name)) {
        unused.put(column, counts ? Origin.ROW_NUMBER : name);
      }
    }
  }

  /** Whether a column only adds to what others say, so that a fault in it stops nothing. */
  static boolean isAside(HeaderRow header, Heading heading) {
    return header.type().is(LOG)
        && header.has("repair")
        && (Set.of("labour", "closedTime", "openedTime").contains(heading.id())
            || (heading.id().equals("opened") && header.has("day"))
            || (heading.id().equals("closed") && header.has("day", "opened")));
  }

  void read(List<Row> rows, boolean mayBeUnfinished) {
    int lastColumn = header.block().parts().isEmpty() ? 0 : header.block().parts().lastKey();
    for (Row row : rows) {
      if (grid.delimiter() == ','
          && grid.filledColumns(row.index()).stream().anyMatch(column -> column > lastColumn)) {
        remarks.problem(
            grid.source() + ", row " + (row.index() + 1),
            "it has more cells than the header. Put quotation marks around a number or a name that"
                + " holds a comma.");
      } else if (table.type().isSettings()) {
        readSetting(row, mayBeUnfinished);
      } else {
        readRecord(row, mayBeUnfinished);
      }
    }
  }

  private void readRecord(Row row, boolean mayBeUnfinished) {
    Map<String, String> details = new HashMap<>();
    unused.forEach(
        (column, name) ->
            details.merge(name, grid.cell(row.index(), column).text(), String::concat));
    Origin origin =
        new Origin(grid.source(), row.index() + 1, placesOf(row), mayBeUnfinished, details);
    Map<String, Scalar> values = new HashMap<>();
    row.items().values().forEach(item -> put(item, origin, values));
    values.values().removeIf(Empty.BLANK::equals);
    alignClocks(row, values);
    table.entries().add(new Entry(values, origin));
  }

  /** Two moments with offsets are put on one clock: the opening's, unless that is UTC. */
  private static void alignClocks(Row row, Map<String, Scalar> values) {
    if (values.get("opened") instanceof Num opened && values.get("closed") instanceof Num closed) {
      double opening = DateText.offset(row.cell("opened").text());
      double days = (opening - DateText.offset(row.cell("closed").text())) / 24;
      if (!Double.isNaN(days)) {
        values.put(
            opening == 0 ? "opened" : "closed",
            Num.of(opening == 0 ? opened.value() - days : closed.value() + days));
      }
    }
  }

  private void put(Row.Item item, Origin origin, Map<String, Scalar> values) {
    Heading heading = item.heading();
    Cell cell = item.cell();
    boolean isWhen = Set.of("day", "season").contains(heading.id()) && !cell.text().isEmpty();
    if (isWhen && ColumnSample.year(cell.text()) > 0) {
      values.put("season", Num.of(ColumnSample.year(cell.text())));
    } else if (heading.id().equals("day") && table.type().is(HISTORY)) {
      values.put("season", seasonOf(heading, cell, origin));
    } else if (cell.isContinued()
        && DataRows.ADDED.contains(heading.id())
        && !cell.text().isEmpty()) {
      boolean isArea = heading.id().equals("area");
      values.put(heading.id(), isArea ? value(heading, cell, origin) : Num.of(0));
      remarks.warning(
          "%s, %s: a cell that is merged over several rows counts %s."
              .formatted(
                  grid.source(), heading.place(), isArea ? "for each" : "once, in the first"));
    } else {
      values.put(heading.id(), value(heading, cell, origin));
    }
  }

  private Scalar seasonOf(Heading heading, Cell cell, Origin origin) {
    return ColumnSample.isDay(cell) && value(heading, cell, origin) instanceof Num day
        ? Num.of(Dates.FROM_1900.date(day.value()).getYear())
        : new Text(cell.text());
  }

  private Scalar value(Heading heading, Cell cell, Origin origin) {
    try {
      return cells.read(heading, cell);
    } catch (Unreadable e) {
      if (!isAside(header, heading)) {
        remarks.unreadable(origin, heading.id(), "\"" + cell.text() + "\" " + e.getMessage());
      }
      return Empty.BLANK;
    }
  }

  /** Most rows have the places of the one before, and share them. */
  private Map<String, String> placesOf(Row row) {
    Map<String, String> own = new HashMap<>();
    row.items().forEach((field, item) -> own.put(field, item.heading().place()));
    places = own.equals(places) ? places : own;
    return places;
  }

  private void readSetting(Row row, boolean mayBeUnfinished) {
    RecordType type = table.type();
    String name = row.cell("setting").text();
    Origin origin = new Origin(grid.source(), row.index() + 1, placesOf(row), mayBeUnfinished);
    Optional<Heading> heading = Heading.of(type, name).filter(found -> found.factor().isPresent());
    if (heading.isEmpty()) {
      remarks.problem(
          origin.place("setting"),
          "\"%s\" is not a setting of this template, or not in its unit. Its settings are %s."
              .formatted(name, Labels.quoted(type, type.fields())));
      return;
    }
    String field = heading.get().id();
    Origin place =
        new Origin(
            origin.source(),
            origin.row(),
            Map.of(field, places.getOrDefault("value", "")),
            mayBeUnfinished);
    Scalar value = value(heading.get(), row.cell("value"), place);
    table.entries().add(new Entry(Map.of(field, value), place));
  }

  private List<String> numberTexts(List<Row> rows, int column) {
    return rows.stream()
        .filter(row -> grid.at(row.index(), column) instanceof Text)
        .map(row -> Amounts.withoutUnit(grid.text(row.index(), column)))
        .toList();
  }

  /**
   * A header that is repeated on each page parts one table, so all the grid's rows are asked. A
   * grouped report has its dates under its machines.
   */
  private Stream<String> dateTexts() {
    boolean mayBeGrouped = !header.has("day", "date", "opened");
    return headings(
            it -> it.quantity() == Quantity.DATE || (mayBeGrouped && it.id().equals("machine")))
        .flatMap(
            it -> IntStream.range(0, grid.rows()).mapToObj(row -> grid.text(row, it.column())));
  }

  private Stream<Heading> headings(Predicate<Heading> test) {
    return header.headings().stream().filter(test);
  }
}
