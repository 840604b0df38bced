package org.fieldready.engine;

import org.fieldready.function.value.Declined;
import org.fieldready.function.value.Empty;
import org.fieldready.function.value.Matrix;
import org.fieldready.function.value.Scalar;
import org.fieldready.function.value.Value;
import org.fieldready.workbook.DataTable;
import org.fieldready.workbook.formula.Area;
import org.jspecify.annotations.Nullable;

/** Calculates a data table: each set of inputs is tried in a {@link Trial}. */
final class WhatIf {
  private final DataTable table;
  private final Area area;
  private final Trial trial;
  private final Deadline deadline;

  WhatIf(DataTable table, Trial trial, Deadline deadline) {
    this.table = table;
    this.area = table.area();
    this.trial = trial;
    this.deadline = deadline;
  }

  Value results() {
    setInputs(Empty.BLANK, Empty.BLANK);
    Value above =
        edge(table.rowInput(), Area.sized(area.top() - 1, area.left(), 1, area.columns()));
    Value left = edge(table.columnInput(), Area.sized(area.top(), area.left() - 1, area.rows(), 1));
    // With one input, a trial fills a whole row or column.
    int rows = area.rows() / left.rows();
    int columns = area.columns() / above.columns();
    Scalar[][] results = new Scalar[area.rows()][area.columns()];
    for (int down = 0; down < left.rows(); down++) {
      for (int across = 0; across < above.columns(); across++) {
        setInputs(above.item(across), left.item(down));
        Area.sized(down, across, rows, columns)
            .forEachCell((row, column) -> results[row][column] = resultAt(row, column));
      }
    }
    return Matrix.of(area.rows(), area.columns(), (row, column) -> results[row][column]);
  }

  private void setInputs(Scalar fromAbove, Scalar fromLeft) {
    if (deadline.isNear()) {
      throw new Declined(
          "the data table would take too long", "Make it smaller. " + Declined.OPEN_IN_HOST);
    }
    if (table.rowInput() != null) {
      trial.set(table.rowInput(), fromAbove);
    }
    if (table.columnInput() != null) {
      trial.set(table.columnInput(), fromLeft);
    }
  }

  private Scalar resultAt(int row, int column) {
    Area source = table.sourceOf(area.top() + row, area.left() + column);
    return trial.valueAt(source.top(), source.left());
  }

  /** The values to try in an input, or a single blank if there is no such input. */
  private Value edge(@Nullable Area input, Area cells) {
    return input == null
        ? Empty.BLANK
        : Matrix.of(
            cells.rows(),
            cells.columns(),
            (row, column) -> fixedValueAt(cells.top() + row, cells.left() + column));
  }

  /** Excel changes a value that follows an input as it goes, and shows what nobody meant. */
  private Scalar fixedValueAt(int row, int column) {
    long before = trial.inputReads();
    Scalar value = trial.valueAt(row, column);
    if (trial.inputReads() != before) {
      throw new Declined(
          "the data table tries the value in "
              + Area.cellName(row, column)
              + ", which changes while the table is calculated",
          "Type the values along its edges as numbers.");
    }
    return value;
  }
}
