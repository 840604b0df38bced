package org.fieldready.workbook.formula;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A reference in A1 style, without its sheet. Each edge is fixed ({@code $}) or moves with the
 * formula.
 */
public record Reference(Edge top, Edge left, Edge bottom, Edge right) {
  static final Edge FIRST = new Edge(0, true);
  static final Edge LAST_ROW = new Edge(Area.MAX_ROWS - 1, true);
  static final Edge LAST_COLUMN = new Edge(Area.MAX_COLUMNS - 1, true);

  /** One side of a reference: the index of a row or of a column. */
  public record Edge(int index, boolean isFixed) {
    /** Hosts wrap a reference that is moved off the sheet; names rely on it. */
    public int moved(int distance, int count) {
      if (isFixed) {
        return Math.min(index, count - 1);
      }
      // Both counts that sheets have are powers of two, and a mask is far quicker than a division.
      return (index + distance) & (count - 1);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Edge edge && index == edge.index && isFixed == edge.isFixed;
    }

    @Override
    public int hashCode() {
      return index * 31 + Boolean.hashCode(isFixed);
    }

    private String rowText() {
      return (isFixed ? "$" : "") + (index + 1);
    }

    private String columnText() {
      return (isFixed ? "$" : "") + Area.columnName(index);
    }
  }

  public static Reference fixed(Area area) {
    return new Reference(
        new Edge(area.top(), true),
        new Edge(area.left(), true),
        new Edge(area.bottom(), true),
        new Edge(area.right(), true));
  }

  public static Optional<Reference> parse(String text) {
    ReferenceScanner scanner = new ReferenceScanner(text);
    return Optional.ofNullable(scanner.scan(0)).filter(found -> scanner.end() == text.length());
  }

  /** The area meant once the formula has moved so far down and right, on a sheet this tall. */
  public Area from(int down, int across, int sheetRows) {
    int firstRow = top.moved(down, sheetRows);
    int lastRow = bottom.moved(down, sheetRows);
    int firstColumn = left.moved(across, Area.MAX_COLUMNS);
    int lastColumn = right.moved(across, Area.MAX_COLUMNS);
    return new Area(
        Math.min(firstRow, lastRow),
        Math.min(firstColumn, lastColumn),
        Math.max(firstRow, lastRow),
        Math.max(firstColumn, lastColumn));
  }

  /** The reference as it reads after its formula is copied so far down and right. */
  public Reference moved(int down, int across) {
    return new Reference(
        new Edge(top.moved(down, Area.MAX_ROWS), top.isFixed),
        new Edge(left.moved(across, Area.MAX_COLUMNS), left.isFixed),
        new Edge(bottom.moved(down, Area.MAX_ROWS), bottom.isFixed),
        new Edge(right.moved(across, Area.MAX_COLUMNS), right.isFixed));
  }

  public boolean isWholeColumns() {
    return top.equals(FIRST) && bottom.equals(LAST_ROW);
  }

  @Override
  public String toString() {
    if (isWholeColumns()) {
      return left.columnText() + ":" + right.columnText();
    }
    if (left.equals(FIRST) && right.equals(LAST_COLUMN)) {
      return top.rowText() + ":" + bottom.rowText();
    }
    String first = left.columnText() + top.rowText();
    return top.equals(bottom) && left.equals(right)
        ? first
        : first + ":" + right.columnText() + bottom.rowText();
  }
}
