package org.fieldready.records.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fieldready.records.source.Cell;
import org.fieldready.records.source.Grid;
import org.fieldready.workbook.formula.Area;

/**
 * Up to three rows that may be a table's header.
 *
 * @param parts for each column, the texts that stand over it, from the top down
 */
public record HeaderBlock(Grid grid, int top, int depth, SortedMap<Integer, List<String>> parts) {
  private static final int SAMPLED_ROWS = 50;
  private static final int ROWS_SEARCHED = 200;

  public static HeaderBlock of(Grid grid, int top, int depth) {
    SortedMap<Integer, List<String>> parts = new TreeMap<>();
    for (int row = top + depth - 1; row >= top; row--) {
      for (int column = 0; column < grid.cells().width(); column++) {
        String text = grid.text(row, column);
        if (text.isEmpty() && parts.containsKey(column)) {
          text = spanning(grid, row, column);
        }
        if (!text.isEmpty()) {
          parts.computeIfAbsent(column, unused -> new ArrayList<>()).add(0, text);
        }
      }
    }
    return new HeaderBlock(grid, top, depth, parts);
  }

  /** Where the header must be, whatever it says: over the first full row that has a figure. */
  static HeaderBlock likeliest(Grid grid) {
    int[] widths = rowsOf(grid).map(row -> grid.filledColumns(row).size()).sorted().toArray();
    int usual = widths.length == 0 ? 0 : widths[widths.length / 2];
    return above(
            grid,
            row ->
                grid.filledColumns(row).size() >= usual
                    && ColumnSample.hasFigure(grid, row)
                    && !precedesHeader(grid, row))
        .orElseGet(() -> of(grid, widest(grid, rowsOf(grid).boxed().toList()), 1));
  }

  /**
   * The widest of the rows of words that stand over the first record. It has no rows if none do.
   */
  public static Optional<HeaderBlock> above(Grid grid, IntPredicate isRecord) {
    OptionalInt first = rowsOf(grid).filter(isRecord).findFirst();
    if (first.isEmpty()) {
      return Optional.empty();
    }
    List<Integer> columns = grid.filledColumns(first.getAsInt());
    List<Integer> upwards =
        IntStream.iterate(first.getAsInt(), row -> row >= 0, row -> row - 1)
            .filter(row -> grid.filledColumns(row).size() > (columns.size() > 2 ? 1 : 0))
            .boxed()
            .toList();
    List<Integer> words =
        upwards.stream()
            .dropWhile(row -> row == first.getAsInt() || ColumnSample.hasFigure(grid, row))
            .takeWhile(row -> !ColumnSample.hasFigure(grid, row))
            .sorted()
            .toList();
    if (words.isEmpty()) {
      return Optional.of(of(grid, upwards.get(upwards.size() - 1), 0).with(columns));
    }
    int row = widest(grid, words);
    boolean beginsHigher =
        words.contains(row - 1)
            && grid.filledColumns(row - 1).size() > 1
            && grid.texts(row - 1).stream().noneMatch(text -> text.endsWith(":"))
            && !grid.filledColumns(row).containsAll(grid.filledColumns(row - 1));
    return Optional.of((beginsHigher ? of(grid, row - 1, 2) : of(grid, row, 1)).with(columns));
  }

  /** The same, with these columns too, though nothing stands over them. */
  public HeaderBlock with(List<Integer> columns) {
    SortedMap<Integer, List<String>> all = new TreeMap<>(parts);
    columns.stream()
        .filter(column -> column < grid.cells().width())
        .forEach(column -> all.putIfAbsent(column, List.of()));
    return new HeaderBlock(grid, top, depth, all);
  }

  /** A column as a message names it. */
  public String place(int column) {
    return Heading.place(column, text(column));
  }

  /** A column's header, or else its letter. */
  public String name(int column) {
    return text(column).isEmpty() ? place(column) : text(column);
  }

  boolean isRowNumber(int column) {
    return Vocabulary.means("row-number", text(column));
  }

  /** The first row below it. */
  public int end() {
    return top + depth;
  }

  public String text(int column) {
    return String.join(" ", parts.getOrDefault(column, List.of()));
  }

  /** The first rows below it that have something in this column. */
  public List<Integer> sample(int column) {
    return IntStream.range(end(), Math.min(grid.rows(), end() + SAMPLED_ROWS))
        .filter(row -> !Cell.isNothing(grid.text(row, column)))
        .boxed()
        .toList();
  }

  /** A preamble may have figures too, but then a gap or a wider row of words follows. */
  private static boolean precedesHeader(Grid grid, int row) {
    return rowsOf(grid)
        .filter(next -> next > row)
        .limit(1)
        .anyMatch(
            next ->
                grid.filledColumns(next).size()
                        > (next > row + 1 ? 1 : grid.filledColumns(row).size())
                    && !ColumnSample.hasFigure(grid, next));
  }

  private static IntStream rowsOf(Grid grid) {
    return IntStream.range(0, grid.rows())
        .filter(row -> !grid.filledColumns(row).isEmpty())
        .limit(ROWS_SEARCHED);
  }

  private static int widest(Grid grid, List<Integer> rows) {
    return rows.stream()
        .min(Comparator.comparing(row -> -grid.filledColumns(row).size()))
        .orElse(0);
  }

  /**
   * The text that reaches over a column from the left: by a merged cell, or, in a text file, by
   * standing over the first of a run of lower headers.
   */
  private static String spanning(Grid grid, int row, int column) {
    Optional<Area> merged = grid.merges().around(row, column);
    if (merged.isPresent()) {
      return merged.get().top() == row ? grid.text(row, merged.get().left()) : "";
    }
    for (int left = column - 1; left >= 0 && !grid.text(row + 1, left).isEmpty(); left--) {
      if (!grid.text(row, left).isEmpty()) {
        return grid.text(row, left);
      }
    }
    return "";
  }
}
