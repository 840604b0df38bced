package org.fieldready.workbook.xlsx;

import org.codehaus.stax2.XMLStreamReader2;
import org.fieldready.workbook.formula.Area;

/** Follows the position within a sheet part, where a row or a cell may leave out its address. */
final class CellCursor {
  private static final int MOST_LETTERS = 3;

  private int row = -1;
  private int column = -1;
  private String rowName = "";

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
    rowName = Integer.toString(row + 1);
    column = -1;
  }

  void enterCell(XMLStreamReader2 element) {
    enterCell(Xml.attribute(element, "r"));
  }

  void enterCell(String address) {
    int next = address.isEmpty() ? column + 1 : columnInRow(address);
    if (row < 0 || next <= column || next >= Area.MAX_COLUMNS) {
      throw new IllegalArgumentException("cell " + address + " is out of order");
    }
    column = next;
  }

  /** The column of an address, or −1 if it is in another row. */
  private int columnInRow(String address) {
    int letters = 0;
    int number = 0;
    int most = Math.min(MOST_LETTERS, address.length());
    while (letters < most && isCapital(address.charAt(letters))) {
      number = number * 26 + address.charAt(letters++) - 'A' + 1;
    }
    // Excel's own spelling is quicker to confirm than any other is to parse.
    if (letters + rowName.length() == address.length() && address.endsWith(rowName)) {
      return number - 1;
    }
    Area cell = Xml.area(address);
    return cell.top() == row ? cell.left() : -1;
  }

  private static boolean isCapital(char letter) {
    return letter >= 'A' && letter <= 'Z';
  }
}
