package org.fieldready.workbook.formula;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A rectangle of cells. Indexes start at 0, and both ends are inside it. */
public record Area(int top, int left, int bottom, int right) {
  public static final int MAX_ROWS = 1_048_576;
  public static final int MAX_COLUMNS = 16_384;

  public static Area cell(int row, int column) {
    return new Area(row, column, row, column);
  }

  public static Area sized(int top, int left, int rows, int columns) {
    return new Area(top, left, top + rows - 1, left + columns - 1);
  }

  /** The area that text such as {@code B2:D9} names. */
  public static Optional<Area> parse(String text) {
    return Reference.parse(text).map(reference -> reference.from(0, 0, MAX_ROWS));
  }

  public static String columnName(int column) {
    String last = String.valueOf((char) ('A' + column % 26));
    return column < 26 ? last : columnName(column / 26 - 1) + last;
  }

  public static String cellName(int row, int column) {
    return columnName(column) + (row + 1);
  }

  public int rows() {
    return bottom - top + 1;
  }

  public int columns() {
    return right - left + 1;
  }

  public long size() {
    return (long) rows() * columns();
  }

  public boolean contains(int row, int column) {
    return row >= top && row <= bottom && column >= left && column <= right;
  }

  public boolean fitsSheet(int sheetRows) {
    return top >= 0 && left >= 0 && bottom < sheetRows && right < MAX_COLUMNS;
  }

  /** The smallest area that holds both. */
  public Area span(Area other) {
    return new Area(
        Math.min(top, other.top),
        Math.min(left, other.left),
        Math.max(bottom, other.bottom),
        Math.max(right, other.right));
  }

  public Optional<Area> overlap(Area other) {
    Area shared =
        new Area(
            Math.max(top, other.top),
            Math.max(left, other.left),
            Math.min(bottom, other.bottom),
            Math.min(right, other.right));
    return shared.rows() > 0 && shared.columns() > 0 ? Optional.of(shared) : Optional.empty();
  }

  public void forEachCell(CellVisitor visitor) {
    for (int row = top; row <= bottom; row++) {
      for (int column = left; column <= right; column++) {
        visitor.visit(row, column);
      }
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Area area
        && top == area.top
        && left == area.left
        && bottom == area.bottom
        && right == area.right;
  }

  @Override
  public int hashCode() {
    return ((top * 31 + left) * 31 + bottom) * 31 + right;
  }

  @Override
  public String toString() {
    return size() == 1 ? cellName(top, left) : cellName(top, left) + ":" + cellName(bottom, right);
  }

  /** Takes the position of a cell. */
  @FunctionalInterface
  public interface CellVisitor {
    void visit(int row, int column);
  }
}
