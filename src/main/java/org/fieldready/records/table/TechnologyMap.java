package org.fieldready.records.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.fieldready.records.schema.Entry;
import org.fieldready.records.schema.NumberSpans;
import org.fieldready.records.schema.Remarks;
import org.fieldready.records.source.Grid;

/**
 * Tells the operations of a published map from its section titles, and from work not done by area.
 */
final class TechnologyMap {
  private static final String SECTION = "section";

  private final HeaderRow header;
  private final Grid grid;
  private final SourceTable table;
  private final Remarks remarks;

  /** The titles by their rows, counted from 1. */
  private final NavigableMap<Integer, String> titles = new TreeMap<>();

  TechnologyMap(HeaderRow header, SourceTable table, Remarks remarks) {
    this.header = header;
    this.grid = header.block().grid();
    this.table = table;
    this.remarks = remarks;
  }

  /** Whether it is a unit of work that says nothing of an area, such as tonnes. */
  static boolean isOtherMeasure(String unit) {
    return Vocabulary.means("not-area", unit);
  }

  /** Whether a cell says "as above". */
  static boolean isDitto(String text) {
    return text.matches("[-–— ]*(//|\\|\\||[\"«»“”„〃]{1,2})[-–— ]*")
        || Vocabulary.means("ditto", text);
  }

  /** The rows, of those that are given, which are operations by area. */
  List<Row> operations(List<Row> rows) {
    findTitles(rows);
    List<Row> kept = new ArrayList<>();
    List<String> byWeight = new ArrayList<>();
    for (Row row : rows) {
      if (titles.containsKey(row.index() + 1)) {
        continue;
      }
      Row.Item area = row.items().get("area");
      if (area != null
          && (isOtherMeasure(area.heading().unit())
              || isOtherMeasure(Amounts.unitOf(area.cell().text())))) {
        table.leaveOut(row.index(), "as not measured by area");
        byWeight.add(row.cell("operation").text());
      } else {
        kept.add(row);
      }
    }
    if (!byWeight.isEmpty()) {
      remarks.notice(
          "%s: %s: left out, since they are measured in tonnes or the like. The plan takes only work by area."
              .formatted(grid.source(), NumberSpans.listed(byWeight)));
    }
    return kept;
  }

  /**
   * Two crops may have the same operation on the same day, and only their titles tell them apart.
   */
  void markSections() {
    if (!titles.isEmpty()) {
      table.entries().replaceAll(entry -> entry.withDetail(SECTION, titleAbove(entry)));
    }
  }

  private String titleAbove(Entry operation) {
    Map.Entry<Integer, String> title = titles.floorEntry(operation.origin().row());
    return title == null ? "" : title.getValue();
  }

  /** A title has only words, and perhaps its number, where an operation must have figures. */
  private void findTitles(List<Row> rows) {
    boolean needsFigures =
        header.type().required().stream()
            .anyMatch(
                field ->
                    field.quantity().isNumber() && !header.rules().defaults().containsKey(field));
    int last = rows.isEmpty() || !needsFigures ? 0 : rows.get(rows.size() - 1).index();
    for (int row = header.block().end(); row < last; row++) {
      int at = row;
      List<Integer> columns =
          grid.filledColumns(row).stream()
              .filter(
                  column ->
                      !header.block().isRowNumber(column)
                          || !grid.text(at, column).matches("[\\dIVXІХ.) ]+"))
              .toList();
      if (columns.size() == 1
          && !ColumnSample.isDay(grid.cell(row, columns.get(0)))
          && !grid.isNumber(row, columns.get(0))
          && !table.isLeftOut(row)) {
        titles.put(row + 1, grid.text(row, columns.get(0)));
        table.leaveOut(row, "as a section's title");
      }
    }
    if (!titles.isEmpty()) {
      remarks.notice(
          "%s: %s: taken for titles of sections, not for operations."
              .formatted(grid.source(), NumberSpans.listed(titles.values())));
    }
  }
}
