package org.fieldready.layout;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The heights of the rows whose text wraps. No spreadsheet fits a row to a merged cell by itself.
 */
final class RowHeights {
  private static final double POINTS_PER_LINE = 1.36;
  private static final int PADDING = 4;

  /** A verdict may grow when the inputs change. */
  private static final int LEAST_VERDICT_LINES = 2;

  private final Map<Integer, Integer> points = new HashMap<>();

  RowHeights(Page page) {
    for (Strip strip : page.strips) {
      if (!page.isHidden
          && strip.rows == 1
          && strip.role != Role.RESULT
          && strip.role != Role.INPUT) {
        fit(strip, strip.top);
      } else if (strip.format == Format.MESSAGE && strip.formulas.isEmpty()) {
        IntStream.range(strip.top, strip.top + strip.rows)
            .filter(row -> lines(strip, row) > 1)
            .forEach(row -> fit(strip, row));
      }
    }
  }

  /** The row's height in points, or 0 to leave it to the spreadsheet. */
  int of(int row) {
    return points.getOrDefault(row, 0);
  }

  private void fit(Strip strip, int row) {
    points.merge(
        row, (int) (lines(strip, row) * strip.role.points * POINTS_PER_LINE) + PADDING, Math::max);
  }

  private static int lines(Strip strip, int row) {
    String text = strip.format.show(strip.page.cells.stored(row, strip.column));
    double room =
        (strip.page.width(strip.column, strip.lastColumn()) - 2) * 11.0 / strip.role.points;
    int lines = 1;
    int used = 0;
    for (String word : text.split(" ", -1)) {
      if (used > 0 && used + word.length() > room) {
        lines++;
        used = 0;
      }
      used += word.length() + 1;
    }
    return strip.role == Role.VERDICT && !strip.formulas.isEmpty()
        ? Math.max(LEAST_VERDICT_LINES, lines)
        : lines;
  }
}
