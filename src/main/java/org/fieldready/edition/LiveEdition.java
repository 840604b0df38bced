package org.fieldready.edition;

import java.util.List;
import org.fieldready.edition.classic.FormulaCell;
import org.fieldready.function.value.Declined;
import org.fieldready.function.value.Empty;
import org.fieldready.function.value.Scalar;
import org.fieldready.workbook.Formula;
import org.fieldready.workbook.formula.Token;

/**
 * The editions in which cells keep our calls. Only in an array formula does a host work out an
 * argument such as {@code (C:C="Combine")} in full, and Excel makes one of every call of a LAMBDA.
 */
final class LiveEdition {
  private LiveEdition() {}

  /** {@code spills} says whether to mark calls as Excel marks its own, as dynamic arrays. */
  static void forExcel(ConversionEdits edits, boolean spills) {
    for (FormulaCell source : edits.formulas(FieldReadyCalls::areIn)) {
      List<Token> tokens = FieldReadyCalls.of(source, edits.tokensOf(source.formula()));
      Formula.Kind kind = kindFor(source, tokens, edits);
      boolean isDynamic =
          spills && kind == Formula.Kind.ARRAY && givesOneValue(source, tokens, edits);
      edits.replace(source, isDynamic ? Formula.Kind.SPILL : kind, tokens);
    }
  }

  static void forLibreOffice(ConversionEdits edits) {
    ErrorRanges ranges = new ErrorRanges();
    for (FormulaCell source : edits.formulas(FieldReadyCalls::areIn)) {
      List<Token> tokens = FieldReadyCalls.of(source, edits.tokensOf(source.formula()));
      if (edits.isForeign()) {
        tokens = ranges.asArrays(tokens, source);
      }
      boolean isPlain = source.formula().area().size() == 1 && !source.needsArray(tokens);
      edits.replace(source, isPlain ? Formula.Kind.PLAIN : kindFor(source, tokens, edits), tokens);
    }
  }

  /** A plain formula becomes an array formula, unless that would change its result. */
  private static Formula.Kind kindFor(
      FormulaCell source, List<Token> tokens, ConversionEdits edits) {
    Formula formula = source.formula();
    if (formula.kind() != Formula.Kind.PLAIN) {
      return formula.kind();
    }
    try {
      Scalar plain = source.sheet().stored(formula.row(), formula.column());
      Scalar asArray = source.needsArray(tokens) ? source.valueOf(tokens).first() : plain;
      if (!(asArray instanceof Empty) && !asArray.describe().equals(plain.describe())) {
        edits.warnings.add(
            source
                + ": it takes one cell of a range by its own row, so it stays a plain formula. If"
                + " its call has a condition among its arguments, name that one cell and convert"
                + " again.");
        return Formula.Kind.PLAIN;
      }
      return Formula.Kind.ARRAY;
    } catch (Declined e) {
      return Formula.Kind.ARRAY;
    }
  }

  /** A cell that shows a call's first value must not begin to spill over its neighbours. */
  private static boolean givesOneValue(
      FormulaCell source, List<Token> tokens, ConversionEdits edits) {
    Formula formula = source.formula();
    if (formula.area().size() > 1 || FieldReadyCalls.maySpread(tokens)) {
      return false;
    }
    try {
      return !edits.isForeign()
          || !source.needsArray(tokens)
          || (formula.kind() == Formula.Kind.ARRAY
              ? edits.results().gaveOneValue(source.sheet(), formula)
              : source.valueOf(tokens).isSingle());
    } catch (Declined e) {
      return false;
    }
  }
}
