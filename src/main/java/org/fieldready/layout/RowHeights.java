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
  private static final int USUAL = 15;

  private final Map<Integer, Integer> points = new HashMap<>();

  RowHeights(Page page) {
    for (ColumnBlock block : page.blocks) {
      if (!page.isHidden && block.rows == 1 && !block.role.isBody()) {
        fit(block, block.top);
      } else if (block.role == Role.RESULT
          && block.format.isText()
          && block.formulas.isEmpty()
          && !page.isHidden) {
        IntStream.range(block.top, block.top + block.rows)
            .filter(row -> lines(block, row) > 1)
            .forEach(row -> fit(block, row));
      }
    }
  }

  /** The row's height in points, or 0 to leave it to the spreadsheet. */
  int of(int row) {
    return points.getOrDefault(row, 0);
  }

  /** The height of all the rows above this one. */
  double above(int row) {
    return IntStream.range(0, row).map(each -> points.getOrDefault(each, USUAL)).sum();
  }

  private void fit(ColumnBlock block, int row) {
    int text =
        lines(block, row) * block.role.points + (block.title.isEmpty() ? 0 : Role.TITLE.points);
    points.merge(row, (int) (text * POINTS_PER_LINE) + PADDING, Math::max);
  }

  private static int lines(ColumnBlock block, int row) {
    String text = block.shown(row - block.top);
    // A label may have a filter's button beside it.
    int margin = block.role == Role.HEADER ? 4 : 2;
    double room =
        (block.page.width(block.column, block.lastColumn()) - margin) * 11.0 / block.role.points;
    int lines = 1;
    int used = 0;
    for (String word : text.split(" ", -1)) {
      if (used > 0 && used + word.length() > room) {
        lines++;
        used = 0;
      }
      used += word.length() + 1;
    }
    return Math.max(block.leastLines, lines);
  }
}
