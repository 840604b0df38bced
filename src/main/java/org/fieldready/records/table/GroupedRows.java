package org.fieldready.records.table;

import static org.fieldready.records.schema.FleetTables.HISTORY;
import static org.fieldready.records.schema.SourceTables.LOG;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fieldready.records.schema.Remarks;
import org.fieldready.records.source.Cell;
import org.fieldready.records.source.Grid;

/**
 * Gives each row the names that a report writes only once, above it or in its group's first row.
 */
final class GroupedRows {
  private static final String GROUP = "as the head of a group";

  private static final Set<String> NAMES = Set.of("machine", "farm", "number", "plate", "serial");

  private final HeaderRow header;
  private final Grid grid;
  private final SourceTable table;
  private final Remarks remarks;

  GroupedRows(HeaderRow header, SourceTable table, Remarks remarks) {
    this.header = header;
    this.grid = header.block().grid();
    this.table = table;
    this.remarks = remarks;
  }

  List<Row> of(List<Integer> rows) {
    List<Heading> levels = levels(rows);
    if (!levels.isEmpty()) {
      return stacked(rows, levels);
    }
    List<Row> plain = new ArrayList<>();
    rows.forEach(row -> plain.add(Row.of(grid, row, header.headings())));
    if (isOfPeriods()) {
      header.heading("machine").ifPresent(machine -> fillDown(plain, machine));
    }
    return plain;
  }

  private boolean isOfPeriods() {
    return header.type().is(LOG) || header.type().is(HISTORY);
  }

  /** The fields that share a column, as its header says or as its cells show; else none. */
  private List<Heading> levels(List<Integer> rows) {
    for (Heading heading : header.headings()) {
      List<Heading> stack =
          header.headings().stream()
              .filter(it -> it.column() == heading.column())
              .sorted(Comparator.comparing(it -> it.isMapped() && !it.quantity().isText()))
              .toList();
      // A mapping may give one column to two names, but a name and a date can share it only as
      // groups.
      if (stack.size() > 1
          && (stack.stream().noneMatch(Heading::isMapped)
              || (stack.get(0).quantity().isText()
                  && Set.of("day", "season").contains(stack.get(stack.size() - 1).id())))) {
        return stack;
      }
    }
    Optional<Heading> name = header.heading("machine");
    Optional<Heading> when = header.heading("day", "season", "opened");
    if (!isOfPeriods() || name.isPresent() == when.isPresent() || header.hasYearColumns()) {
      return List.of();
    }
    Heading shared = name.or(() -> when).orElseThrow();
    long details =
        rows.stream().filter(row -> ColumnSample.isWhen(grid.cell(row, shared.column()))).count();
    if (details == 0
        || 3 * details < rows.size()
        || ColumnSample.isWhen(grid.cell(rows.get(0), shared.column()))
        || grid.text(rows.get(0), shared.column()).isEmpty()) {
      return List.of();
    }
    List<Heading> levels =
        List.of(shared.as(LOG.field("machine")), when.orElse(shared.as(LOG.field("day"))));
    table.imply(levels.get(name.isPresent() ? 1 : 0));
    return levels;
  }

  private List<Row> stacked(List<Integer> rows, List<Heading> levels) {
    Heading inner = levels.get(levels.size() - 1);
    int column = inner.column();
    boolean isWhen = !inner.quantity().isText();
    List<Heading> outer =
        levels.stream().filter(it -> !it.equals(inner) && it.quantity().isText()).toList();
    int finest = rows.stream().mapToInt(row -> fineness(row, column)).max().orElse(0);
    IntPredicate isHead = isWhen ? row -> fineness(row, column) == 0 : this::lacksDetails;
    Map<Heading, Cell> names = new HashMap<>();
    List<Integer> heads = new ArrayList<>();
    List<Row> details = new ArrayList<>();
    for (int index : rows) {
      if (isHead.test(index) && !grid.text(index, column).isEmpty()) {
        heads.add(index);
        table.leaveOut(index, GROUP);
      } else if (isWhen && fineness(index, column) > 0 && fineness(index, column) < finest) {
        table.leaveOut(index, GROUP);
      } else {
        // The nearest head is of the innermost group.
        for (int up = 1; up <= Math.min(heads.size(), outer.size()); up++) {
          names.put(outer.get(outer.size() - up), grid.cell(heads.get(heads.size() - up), column));
        }
        warnOfEmpty(heads.subList(0, Math.max(0, heads.size() - outer.size())));
        heads.clear();
        Row row = Row.of(grid, index, header.headings());
        levels.forEach(level -> row.items().remove(level.id()));
        row.put(inner, grid.cell(index, column));
        names.forEach(row::put);
        details.add(row);
      }
    }
    warnOfEmpty(heads);
    return details;
  }

  private void warnOfEmpty(List<Integer> heads) {
    remarks.warning(
        grid.source(),
        heads.stream().filter(row -> !grid.isWords(row)).map(row -> row + 1).toList(),
        "left out as the head of a group, though no details follow directly. Check that it is only"
            + " a total.");
  }

  /** A year above its months, or a month above its days, is their total. */
  private int fineness(int row, int column) {
    Cell cell = grid.cell(row, column);
    return ColumnSample.isDay(cell)
        ? 3
        : ColumnSample.isMonth(cell) ? 2 : ColumnSample.year(cell.text()) > 0 ? 1 : 0;
  }

  /** A head may have totals, but no words or dates besides its name. */
  private boolean lacksDetails(int row) {
    List<Heading> own =
        header.headings().stream()
            .filter(
                it ->
                    header.headings().stream().filter(o -> o.column() == it.column()).count() == 1)
            .toList();
    List<Heading> telling =
        own.stream()
            .filter(it -> !it.quantity().isAmount())
            .filter(it -> header.type().required().contains(it.field()) || !it.quantity().isText())
            .toList();
    return (telling.isEmpty() ? own : telling)
        .stream().allMatch(it -> grid.text(row, it.column()).isEmpty());
  }

  /** One blank among names that are otherwise repeated is a slip, and is left to be reported. */
  private void fillDown(List<Row> rows, Heading machine) {
    String id = machine.id();
    boolean isRepeated =
        IntStream.range(1, rows.size())
            .anyMatch(
                i ->
                    rows.get(i).has(id)
                        && rows.get(i).cell(id).text().equals(rows.get(i - 1).cell(id).text()));
    Optional<Heading> when = header.heading("day", "season", "opened");
    if (rows.isEmpty() || isRepeated || !rows.get(0).has(id) || header.hasYearColumns()) {
      return;
    }
    Set<Integer> heads = new HashSet<>();
    Set<Integer> filled = new HashSet<>();
    for (int i = 1; i < rows.size(); i++) {
      Row above = rows.get(i - 1);
      Row row = rows.get(i);
      if (!row.has(id)) {
        boolean isHead =
            !filled.contains(above.index() + 1)
                && (grid.filledColumns(above.index()).size() == 1
                    || when.filter(it -> !above.has(it.id()) && row.has(it.id())).isPresent());
        if (isHead) {
          heads.add(above.index());
          table.leaveOut(above.index(), GROUP);
        }
        above.items().values().stream()
            .filter(item -> NAMES.contains(item.heading().id()) && !row.has(item.heading().id()))
            .forEach(item -> row.put(item.heading(), item.cell()));
        filled.add(row.index() + 1);
      }
    }
    rows.removeIf(row -> heads.contains(row.index()));
    if (heads.isEmpty()) {
      remarks.warning(
          grid.source(), filled, "no machine is named, so that of the row above is taken.");
    }
  }
}
