package org.fieldready.engine;

import java.util.List;
import org.fieldready.builtin.Range;
import org.fieldready.formula.Area;
import org.fieldready.formula.Reference;
import org.fieldready.formula.Scope;
import org.fieldready.formula.Token;
import org.fieldready.value.Value;
import org.fieldready.workbook.Formula;
import org.fieldready.workbook.Worksheet;

/**
 * The place of a formula in a calculated workbook, where parts of that formula can be tried out.
 */
public record Spot(Recalculation results, Worksheet sheet, Formula formula) {
  /**
   * What the tokens give here in an array formula: the cells themselves, if they are a reference.
   */
  public Value valueOf(List<Token> tokens) {
    return results.evaluate(sheet, formula.area(), Token.join(tokens));
  }

  /** A fixed reference to the cells, with their sheet. */
  public static Token referenceTo(Range range) {
    return Token.of(Scope.prefixFor(range.view().sheet().name()), Reference.fixed(range.area()));
  }

  @Override
  public String toString() {
    return sheet.name() + "!" + Area.cellName(formula.row(), formula.column());
  }
}
