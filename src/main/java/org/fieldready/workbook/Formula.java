package org.fieldready.workbook;

import java.util.List;
import org.fieldready.workbook.formula.Area;
import org.fieldready.workbook.formula.Lexer;
import org.fieldready.workbook.formula.Token;

/**
 * A formula and the cells that it fills.
 *
 * @param text without the leading {@code =}, as it reads in {@code origin}
 * @param origin the cell for which the text was written: the first of those that share it
 */
public record Formula(Kind kind, String text, Area area, Area origin) {
  /** How a formula fills its cells. */
  public enum Kind {
    /** One cell, which takes from a range the value in its own row or column. */
    PLAIN,
    /** An area of fixed size. */
    ARRAY,
    /** As many cells as the result needs. */
    SPILL,
    /** A {@link DataTable}. */
    DATA_TABLE
  }

  public static Formula of(Kind kind, String text, Area area) {
    return new Formula(kind, text, area, area);
  }

  public int row() {
    return area.top();
  }

  public int column() {
    return area.left();
  }

  /** The same formula in another cell, with its references moved accordingly. */
  public Formula copiedTo(int row, int column) {
    return new Formula(kind, text, Area.cell(row, column), origin);
  }

  /** Whether its text was written for another cell. */
  public boolean isCopy() {
    return row() != origin.top() || column() != origin.left();
  }

  /** The tokens as they read in this formula's own cell. */
  public List<Token> tokens() {
    return Lexer.tokens(text).stream()
        .map(token -> token.moved(row() - origin.top(), column() - origin.left()))
        .toList();
  }
}
