package org.fieldready.records.weather;

import org.fieldready.records.table.HeaderBlock;

/**
 * Where a record has one measure.
 *
 * @param name the column's header, or the item
 * @param isItem whether it is only in the rows that have its name as their item
 * @param place that of a column which is headed by one; else empty
 */
record Variable(Measure measure, int column, String name, boolean isItem, String place) {
  String described(HeaderBlock block) {
    return (isItem ? name + " in " : "") + block.place(column);
  }
}
