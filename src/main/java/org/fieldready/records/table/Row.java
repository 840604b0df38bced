package org.fieldready.records.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fieldready.records.schema.Field;
import org.fieldready.records.source.Cell;
import org.fieldready.records.source.Grid;

/**
 * The cells that make one record, by field. They need not all stand in one row of the grid.
 *
 * @param index the grid's row, counted from 0
 */
record Row(int index, Map<String, Row.Item> items) {
  /** A cell with its heading. */
  record Item(Heading heading, Cell cell) {
    /** A value that stands outside the table's columns, at the place that is described. */
    static Item implied(Field field, String place, String value) {
      return new Item(Heading.implied(field, place), Cell.of(value));
    }
  }

  static Row of(Grid grid, int index, List<Heading> headings) {
    Row row = new Row(index, new HashMap<>());
    headings.forEach(heading -> row.put(heading, grid.cell(index, heading.column())));
    return row;
  }

  void put(Heading heading, Cell cell) {
    items.put(heading.id(), new Item(heading, cell));
  }

  Cell cell(String field) {
    Item item = items.get(field);
    return item == null ? Cell.of("") : item.cell();
  }

  boolean has(String field) {
    return !cell(field).text().isEmpty();
  }
}
