package org.fieldready.records.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.fieldready.function.value.Scalar;
import org.fieldready.function.value.Text;
import org.fieldready.support.FileException;
import org.fieldready.workbook.CellMap;
import org.fieldready.workbook.Dates;
import org.fieldready.workbook.Limits;
import org.fieldready.workbook.Worksheet;
import org.fieldready.workbook.formula.Area;

/** Collects the cells of a grid, within the limits of a workbook. */
final class GridBuilder {
  /** What lies further to the right is no table of ours. */
  static final int MOST_COLUMNS = 1_000;

  private static final Pattern COUNT = Pattern.compile("\\d{1,9}");

  private final String source;
  private final Limits limits;
  private final Worksheet cells;
  private final CellMap<String> formats = new CellMap<>();
  private final List<Area> merged = new ArrayList<>();

  GridBuilder(String source, Limits limits) {
    this.source = source;
    this.limits = limits;
    this.cells = new Worksheet(source);
  }

  void put(long row, long column, Scalar value, String format) throws FileException {
    if (column >= MOST_COLUMNS || (value instanceof Text text && text.value().isEmpty())) {
      return;
    }
    if (row >= Area.MAX_ROWS) {
      throw Limits.exceeded(Area.MAX_ROWS, "rows");
    }

    limits.addCells(1);
    cells.store((int) row, (int) column, value);
    if (!format.isEmpty()) {
      formats.put((int) row, (int) column, format);
    }
  }

  void merge(long row, long column, int rows, int columns) throws FileException {
    if ((rows > 1 || columns > 1) && row < Area.MAX_ROWS && column < MOST_COLUMNS) {
      if (merged.size() == Merges.MOST_CELLS) {
        throw Limits.exceeded(Merges.MOST_CELLS, "merged cells");
      }
      limits.addCells(1);
      merged.add(Area.sized((int) row, (int) column, rows, columns));
    }
  }

  Grid build(Dates dates, char delimiter) throws FileException {
    return new Grid(
        source,
        cells,
        (row, column) -> Objects.requireNonNullElse(formats.get(row, column), ""),
        Merges.of(merged, cells.width()),
        dates,
        delimiter);
  }

  /** A count from an attribute, such as a span: at least 1, and at most a sheet's rows. */
  static int count(String text) {
    return !text.isEmpty() && COUNT.matcher(text).matches()
        ? Math.max(1, Math.min(Area.MAX_ROWS, Integer.parseInt(text)))
        : 1;
  }
}
