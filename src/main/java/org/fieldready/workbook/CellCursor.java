package org.fieldready.workbook;

import org.codehaus.stax2.XMLStreamReader2;
import org.fieldready.formula.Area;

/** Follows the position within a sheet part, where a row or a cell may leave out its address. */
final class CellCursor {
  private int row = -1;
  private int column = -1;

  int row() {
    return row;
  }

  int column() {
    return column;
  }

  void enterRow(XMLStreamReader2 element) {
    int next = Xml.number(element, "r", row + 2) - 1;
    if (next <= row || next >= Area.MAX_ROWS) {
      throw new IllegalArgumentException("row " + (next + 1) + " is out of order");
    }
    row = next;
    column = -1;
  }

  void enterCell(XMLStreamReader2 element) {
    String address = Xml.attribute(element, "r");
    Area cell = address.isEmpty() ? Area.cell(row, column + 1) : Xml.area(address);
    if (cell.top() != row || cell.left() <= column || !cell.fitsSheet(Area.MAX_ROWS)) {
      throw new IllegalArgumentException("cell " + address + " is out of order");
    }
    column = cell.left();
  }
}
