package org.fieldready.function;

import java.util.ArrayList;
import java.util.List;

/**
 * The names of the parts of a result.
 *
 * @param rows the names of its first rows
 * @param furtherRows the name of any further rows, which are numbered from 1; empty if there are
 *     none
 * @param columns the names of its columns
 */
public record ResultParts(List<String> rows, String furtherRows, List<String> columns) {
  /** A result of one row, or of one value. */
  static ResultParts row(String... columns) {
    return new ResultParts(List.of(), "", List.of(columns));
  }

  public boolean isOneRow() {
    return rows.isEmpty() && furtherRows.isEmpty();
  }

  public boolean isSingle() {
    return isOneRow() && columns.size() == 1;
  }

  public String rowName(int row) {
    return row < rows.size() ? rows.get(row) : furtherRows + " " + (row - rows.size() + 1);
  }

  /** The parts as a phrase, for help. */
  public String describe() {
    String across = String.join(", ", columns);
    if (isOneRow()) {
      return columns.size() == 1 ? across : "a row of " + across;
    }
    List<String> down = new ArrayList<>(rows);
    if (!furtherRows.isEmpty()) {
      down.add("each " + furtherRows);
    }
    return across + ", in a row for " + String.join(", ", down);
  }
}
