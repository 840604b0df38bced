package org.fieldready.engine.call;

import org.fieldready.function.value.Declined;
import org.fieldready.function.value.ErrorCode;
import org.fieldready.function.value.Scalar;
import org.fieldready.function.value.Value;
import org.fieldready.workbook.formula.Area;
import org.jspecify.annotations.Nullable;

/** Cells of one sheet. Two ranges of the same cells are equal, so they can key shared work. */
public record Range(SheetView view, Area area) implements Value {
  @Override
  public int rows() {
    return area.rows();
  }

  @Override
  public int columns() {
    return area.columns();
  }

  @Override
  public Scalar at(int row, int column) {
    return view.at(area.top() + row, area.left() + column);
  }

  @Override
  public int distinctRows() {
    int filled = view.sheet().lastRow(area.left(), area.right()) - area.top() + 1;
    return Math.min(rows(), Math.max(0, filled) + 1);
  }

  /** Cells placed from this range's corner; they may lie outside it. */
  public Range offset(int down, int across, int rows, int columns) {
    Area moved = Area.sized(area.top() + down, area.left() + across, rows, columns);
    ErrorCode.REF.unless(rows > 0 && columns > 0 && moved.fitsSheet(view.height()));
    return new Range(view, moved);
  }

  /** Declines if more is needed of another workbook than the values of these cells. */
  public Range requireOwn() {
    if (view.isLinked()) {
      throw new Declined(
          "it needs more of another workbook than the values that the link has kept",
          "Copy the data into this workbook, or calculate it in Excel with both open.");
    }
    return this;
  }

  /** The one cell that a plain formula takes from the range: that in its own row or column. */
  public Value intersect(Area formula) {
    if (isSingle()) {
      return this;
    }
    int row = rows() == 1 ? area.top() : formula.top();
    int column = columns() == 1 ? area.left() : formula.left();
    return area.contains(row, column)
        ? new Range(view, Area.cell(row, column))
        : ErrorCode.VALUE.value();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Range range && view.equals(range.view) && area.equals(range.area);
  }

  @Override
  public int hashCode() {
    return view.hashCode() * 31 + area.hashCode();
  }
}
