package org.fieldready.workbook;

import java.io.IOException;
import java.util.Set;
import org.fieldready.function.value.Empty;
import org.fieldready.workbook.formula.Area;

/**
 * What a workbook keeps of another that it links to: the cells and names that its formulas meant
 * when the link was last updated.
 *
 * @param file the other workbook's name, without its folder
 * @param unlisted the sheets for which it keeps no list of cells
 * @param unrefreshed the sheets that could not be read at that update
 */
public record LinkedBook(
    String file, Book cells, Set<Worksheet> unlisted, Set<Worksheet> unrefreshed) {
  /** Reads it on demand, since most links are left over from names that nothing uses. */
  @FunctionalInterface
  public interface Source {
    LinkedBook read() throws IOException;
  }

  /**
   * Whether its values for these cells can be trusted. Excel leaves out the cells that are empty,
   * so a gap means nothing unless the sheet could not be read.
   */
  public boolean holds(Worksheet sheet, Area area) {
    if (!unrefreshed.contains(sheet)) {
      return !unlisted.contains(sheet);
    }
    for (int column = area.left(); column <= Math.min(area.right(), sheet.width()); column++) {
      for (int row = area.top();
          row <= Math.min(area.bottom(), sheet.lastRow(column, column));
          row++) {
        if (sheet.stored(row, column) != Empty.BLANK) {
          return true;
        }
      }
    }
    return false;
  }
}
