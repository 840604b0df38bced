package org.fieldready.records.table;

import static org.fieldready.records.schema.FleetTables.OPERATIONS;
import static org.fieldready.records.schema.SourceTables.LOG;
import static org.fieldready.records.schema.SourceTables.SHIFT;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.fieldready.records.mapping.Line;
import org.fieldready.records.mapping.Rules;
import org.fieldready.records.schema.Field;
import org.fieldready.records.schema.RecordType;
import org.fieldready.records.schema.Remarks;
import org.fieldready.records.source.Cell;
import org.fieldready.records.source.Grid;

/** Reads the tables in a grid of anyone's making. */
public final class TableScanner {
  private final Grid grid;
  private final List<RecordType> types;
  private final Rules rules;
  private final Remarks remarks;
  private final List<HeaderRow> headers;

  public TableScanner(Grid grid, List<RecordType> types, Rules rules, Remarks remarks) {
    this.grid = grid;
    this.types = types;
    this.rules = rules;
    this.remarks = remarks;
    this.headers = new HeaderSearch(grid, types, rules).headers();
  }

  public boolean hasTable() {
    return !headers.isEmpty();
  }

  /** Whether it has a table that more than one header vouches for. */
  public boolean hasSureTable() {
    return headers.stream().anyMatch(HeaderRow::isConvincing);
  }

  /** The tables that could be read. The faults of the others are reported. */
  public List<SourceTable> read() {
    List<SourceTable> tables = new ArrayList<>();
    HeaderRow first = headers.get(0);
    Preamble preamble = new Preamble(grid, first.block().top());
    for (int i = 0; i < headers.size(); i++) {
      int end = i + 1 < headers.size() ? above(headers.get(i + 1)) : grid.rows();
      read(Surroundings.withUnits(headers.get(i), preamble), end, preamble).ifPresent(tables::add);
    }
    warnOfRowsAbove(first);
    return tables;
  }

  /** A title has a figure or two, but not as many cells as a record. */
  private void warnOfRowsAbove(HeaderRow first) {
    List<Integer> rows =
        IntStream.range(0, first.block().top())
            .filter(
                row ->
                    grid.filledColumns(row).size() >= Math.max(3, first.headings().size())
                        && ColumnSample.hasFigure(grid, row))
            .mapToObj(row -> row + 1)
            .toList();
    remarks.warning(grid.source(), rows, "not used, since no known header stands above.");
  }

  /** Where the table before this one ends. A title that names the machine is no part of that. */
  private int above(HeaderRow next) {
    int top = next.block().top();
    int title = top - 1;
    while (title > 0 && grid.filledColumns(title).isEmpty()) {
      title--;
    }
    boolean isTitle =
        next.lacksOnlyMachine()
            && (grid.filledColumns(title).size() == 1
                || (grid.filledColumns(title).size() == 2 && grid.isWords(title)));
    return isTitle ? title : top;
  }

  private Optional<SourceTable> read(HeaderRow header, int end, Preamble preamble) {
    header.rules().applied(header.block(), header.headings()).forEach(rules::markUsed);
    RecordType type =
        header.type().is(HeaderRow.SETTING_LIST)
            ? types.stream().filter(RecordType::isSettings).findFirst().orElseThrow()
            : header.type();
    SourceTable table = new SourceTable(header, type, rules);
    List<Row> rows = new GroupedRows(header, table, remarks).of(DataRows.of(header, end, table));
    if (header.hasYearColumns()) {
      rows = rows.stream().flatMap(row -> YearColumns.split(header, row).stream()).toList();
    }
    UnitColumns.apply(header, rows);
    TechnologyMap map = new TechnologyMap(header, table, remarks);
    if (type.is(OPERATIONS)) {
      rows = map.operations(rows);
    }
    List<Field> missing = new ArrayList<>(header.missing());
    List<Row.Item> implied = implied(header, rows, preamble);
    for (Row.Item item : implied) {
      table.imply(item.heading());
      rows.stream()
          .filter(row -> Cell.isNothing(row.cell(item.heading().id()).text()))
          .forEach(row -> row.put(item.heading(), item.cell()));
    }
    if (header.lacksOnlyMachine() && rows.stream().allMatch(row -> row.has("machine"))) {
      missing.clear();
    }
    if (!HeaderCheck.passes(header, missing, remarks)) {
      table.offerMapping(remarks);
      return Optional.empty();
    }
    new TableBody(header, rows, table, remarks).read(rows, false);
    map.markSections();
    if (type.fields().contains(SHIFT)) {
      ShiftNorms.settle(table, rows, remarks);
    }
    Money.warnOfMixture(header, rows, remarks);
    noteOtherRows(header, end, table);
    return Optional.of(table);
  }

  /** Each row that has anything is either a record or accounted for. */
  private void noteOtherRows(HeaderRow header, int end, SourceTable table) {
    Set<Integer> read = Set.copyOf(DataRows.filled(header, end));
    IntStream.range(header.block().end(), end)
        .filter(
            row ->
                !read.contains(row) && !table.isLeftOut(row) && !grid.filledColumns(row).isEmpty())
        .forEach(row -> table.leaveOut(row, "with nothing in the columns that are used"));
  }

  /** The values for blank cells and absent columns. */
  private List<Row.Item> implied(HeaderRow header, List<Row> rows, Preamble preamble) {
    List<Row.Item> items = new ArrayList<>();
    for (Map.Entry<Field, Line> preset : header.rules().defaults().entrySet()) {
      String value = preset.getValue().value();
      items.add(Row.Item.implied(preset.getKey(), "the default \"" + value + "\"", value));
    }
    if (header.lacksOnlyMachine() && rows.stream().noneMatch(row -> row.has("machine"))) {
      Surroundings.machine(header.block(), headers.size() > 1).ifPresent(items::add);
    }
    if (header.type().is(LOG) && !header.has("day", "season", "opened", "closed")) {
      Surroundings.season(grid).ifPresent(items::add);
    }
    if (!header.has(SHIFT.id()) && header.heading("rate").filter(Heading::isPerShift).isPresent()) {
      Surroundings.shift(preamble).ifPresent(items::add);
    }
    return items;
  }
}
