package org.fieldready.engine.call;

import org.fieldready.function.value.Scalar;
import org.fieldready.workbook.Worksheet;

/** A sheet whose formulas are calculated as they are read. */
public interface SheetView {
  Scalar at(int row, int column);

  Worksheet sheet();

  int height();

  /** Whether a cell that was read once need never be read again. In a data table it must be. */
  default boolean isSteady() {
    return true;
  }

  /** Whether this is the part of another workbook's sheet that a link has kept. */
  default boolean isLinked() {
    return false;
  }
}
