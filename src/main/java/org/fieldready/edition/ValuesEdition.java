package org.fieldready.edition;

import org.fieldready.edition.classic.FormulaCell;
import org.fieldready.function.value.Empty;
import org.fieldready.function.value.Scalar;
import org.fieldready.function.value.Text;
import org.fieldready.workbook.CellEdit;
import org.fieldready.workbook.Formula;

/**
 * The edition of results alone. A formula that could not be calculated stays, so that nothing is
 * lost.
 */
final class ValuesEdition {
  private ValuesEdition() {}

  static void apply(ConversionEdits edits) {
    for (FormulaCell source : edits.formulas(text -> true)) {
      Formula formula = source.formula();
      if (!edits.isForeign() || edits.results().isCalculated(source.sheet(), formula)) {
        formula
            .area()
            .forEachCell(
                (row, column) -> {
                  Scalar value = source.sheet().stored(row, column);
                  edits.put(
                      source.sheet(),
                      CellEdit.constant(
                          row, column, value.equals(Text.EMPTY) ? Empty.BLANK : value));
                });
      } else if (formula.kind() == Formula.Kind.PLAIN) {
        // It may share its text with cells that are now constants.
        edits.write(source.sheet(), formula);
      }
    }
  }
}
