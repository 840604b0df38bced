package org.fieldready.records.table;

import static org.fieldready.records.schema.SourceTables.LOG;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import org.fieldready.records.source.Cell;
import org.fieldready.records.source.Grid;

/** Turns a row with columns for each year into a row for each year. */
final class YearColumns {
  private YearColumns() {}

  static List<Row> split(HeaderRow header, Row wide) {
    Grid grid = header.block().grid();
    List<Row> rows = new ArrayList<>();
    for (int year :
        header.headings().stream()
            .map(Heading::year)
            .filter(it -> it > 0)
            .distinct()
            .sorted()
            .toList()) {
      Row ofYear =
          Row.of(
              grid,
              wide.index(),
              header.headings().stream().filter(it -> it.year() == year).toList());
      // A machine has no figures for the years before it came.
      if (ofYear.items().values().stream().allMatch(item -> Cell.isNothing(item.cell().text()))) {
        continue;
      }
      Row row = new Row(wide.index(), new HashMap<>(wide.items()));
      row.items()
          .values()
          .removeIf(
              it ->
                  it.heading().year() > 0
                      || (it.heading().id().equals("start") && !rows.isEmpty()));
      row.items().putAll(ofYear.items());
      row.put(Heading.implied(LOG.field("season"), "the header"), Cell.of(String.valueOf(year)));
      rows.add(row);
    }
    return rows;
  }
}
