package org.fieldready.workbook;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fieldready.function.value.Declined;
import org.fieldready.workbook.formula.Area;
import org.jspecify.annotations.Nullable;

/**
 * A what-if table. It tries the values along its edges in its input cells, and shows what the
 * formulas along its edges then give.
 *
 * @param area the results, without the row above and the column to the left
 * @param rowInput the cell that takes the values in the row above
 * @param columnInput the cell that takes the values in the column to the left
 */
public record DataTable(Area area, @Nullable Area rowInput, @Nullable Area columnInput) {
  private static final Pattern TEXT = Pattern.compile("TABLE\\((.*),(.*)\\)");

  /**
   * The formula as Excel shows it, such as {@code TABLE(B1,B2)}.
   *
   * @param first the only input, or the row input of two; {@code #REF!} if it was deleted
   * @param second empty if there is only one
   * @param isRow whether an only input takes its values from the row above
   */
  public static Formula formula(Area area, String first, String second, boolean isRow) {
    String inputs = isRow || !second.isEmpty() ? first + "," + second : "," + first;
    return Formula.of(Formula.Kind.DATA_TABLE, "TABLE(" + inputs + ")", area);
  }

  /** Declines a table that has lost an input cell or an edge. */
  public static DataTable of(Formula formula) {
    Matcher inputs = TEXT.matcher(formula.text());
    if (!inputs.matches()
        || (inputs.group(1) + inputs.group(2)).isEmpty()
        || formula.row() == 0
        || formula.column() == 0) {
      throw broken();
    }
    return new DataTable(formula.area(), input(inputs.group(1)), input(inputs.group(2)));
  }

  /** The cell whose formula gives the result in a cell of the table. */
  public Area sourceOf(int row, int column) {
    return Area.cell(
        columnInput == null ? row : area.top() - 1, rowInput == null ? column : area.left() - 1);
  }

  private static @Nullable Area input(String address) {
    return address.isEmpty()
        ? null
        : Area.parse(address).filter(cell -> cell.size() == 1).orElseThrow(DataTable::broken);
  }

  private static Declined broken() {
    return new Declined(
        "the data table has lost an input cell",
        "Make it again in Excel, under Data, What-If Analysis.");
  }
}
