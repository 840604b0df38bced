package org.fieldready.workbook;

/** The number formats of a sheet. */
@FunctionalInterface
public interface CellFormats {
  CellFormats NONE = (row, column) -> "";

  /** The format's code, such as {@code 0.0%}; empty if the cell has none. */
  String at(int row, int column);
}
