package org.fieldready.records.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fieldready.engine.Recalculation;
import org.fieldready.function.value.Empty;
import org.fieldready.layout.Published;
import org.fieldready.records.mapping.Rules;
import org.fieldready.records.schema.Entry;
import org.fieldready.records.schema.FleetTables;
import org.fieldready.records.schema.RecordType;
import org.fieldready.records.schema.Records;
import org.fieldready.records.schema.Remarks;
import org.fieldready.records.source.Grid;
import org.fieldready.records.source.Merges;
import org.fieldready.workbook.Dates;
import org.fieldready.workbook.WorkbookFile;
import org.fieldready.workbook.Worksheet;
import org.fieldready.workbook.formula.Area;

/** A workbook that is being imported: anyone's, or one of ours, which says where its inputs are. */
public final class SourceWorkbook {
  private final String name;
  private final WorkbookFile file;
  private final Remarks remarks;
  private boolean isCalculated;

  public SourceWorkbook(String name, WorkbookFile file, Remarks remarks) {
    this.name = name;
    this.file = file;
    this.remarks = remarks;
  }

  public String name() {
    return name;
  }

  public Published names() {
    return new Published(file.book());
  }

  /** Every sheet, with the merged cells that are given by its name. */
  public List<Grid> grids(Map<String, List<Area>> merged) throws IOException {
    List<Grid> grids = new ArrayList<>();
    for (Worksheet sheet : file.book().sheets()) {
      grids.add(
          grid(sheet, Merges.of(merged.getOrDefault(sheet.name(), List.of()), sheet.width())));
    }
    return grids;
  }

  /** Reads the input tables of a workbook of ours, to the foot of their sheets. */
  public void readInputs(List<RecordType> types, Records records, boolean mayBeUnfinished)
      throws IOException {
    for (RecordType type : types) {
      String published = "input_" + type.id();
      Optional<Published.Place> place = names().place(published);
      if (place.isPresent()) {
        Grid grid = grid(place.get().sheet(), Merges.NONE);
        SourceTable table =
            read(type, HeaderBlock.of(grid, place.get().area().top(), 1), mayBeUnfinished);
        records.of(type).addAll(table.entries());
        if (mayBeUnfinished && !table.entries().isEmpty()) {
          remarks.account(table.headline());
        }
      } else if (names().constant(published).isPresent()) {
        remarks.problem(
            name,
            "the sheet or the header row of its "
                + type.id()
                + " table was deleted. Copy the tables into a fresh template.");
      }
    }
  }

  private SourceTable read(RecordType type, HeaderBlock block, boolean mayBeUnfinished) {
    RecordType columns = type.isSettings() ? HeaderRow.SETTING_LIST : type;
    List<Heading> headings = new ArrayList<>();
    for (int column : block.parts().keySet()) {
      String text = block.text(column);
      Heading.of(columns, text).ifPresent(heading -> headings.add(heading.at(column, text, 0)));
    }
    HeaderRow header =
        new HeaderRow(columns, block, headings, Map.of(), new FieldRules(columns, Rules.NONE));
    SourceTable table = new SourceTable(header, type, Rules.NONE);
    if (HeaderCheck.passes(header, header.missing(), remarks)) {
      List<Row> rows =
          DataRows.filled(header, block.grid().rows()).stream()
              .map(row -> Row.of(block.grid(), row, headings))
              .toList();
      new TableBody(header, rows, table, remarks).read(rows, mayBeUnfinished);
    }
    if (type.is(FleetTables.HISTORY)) {
      // Two like repairs at one reading are two rows here, with nothing left to tell them apart.
      table.entries().replaceAll(Entry::numbered);
    }
    List<String> unused = header.unusedNames();
    if (!unused.isEmpty()) {
      remarks.notice(
          table.source() + ": these columns are not used: " + String.join(", ", unused) + ".");
    }
    return table;
  }

  private Grid grid(Worksheet sheet, Merges merges) throws IOException {
    if (!isCalculated
        && sheet.formulas().stream()
            .anyMatch(formula -> sheet.stored(formula.row(), formula.column()) == Empty.BLANK)) {
      // Programs other than spreadsheets write formulas without their results.
      isCalculated = true;
      Recalculation.of(file.book()).store();
    }
    return new Grid(
        Grid.sourceOf(name, sheet.name()),
        sheet,
        file.formatsOf(sheet),
        merges,
        Dates.of(file.book()),
        Grid.UNDIVIDED);
  }
}
