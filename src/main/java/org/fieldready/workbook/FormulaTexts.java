package org.fieldready.workbook;

import java.util.HashMap;
import java.util.Map;
import org.fieldready.workbook.formula.RowPattern;
import org.fieldready.workbook.formula.Token;

/** Writes formulas out as they read in their own cells. A column's text is parsed only once. */
public final class FormulaTexts {
  private final Map<String, RowPattern> patterns = new HashMap<>();

  public String of(Formula formula) {
    if (!formula.isCopy()) {
      return formula.text();
    }
    return formula.column() == formula.origin().left()
        ? patterns
            .computeIfAbsent(formula.text(), RowPattern::new)
            .copied(formula.row() - formula.origin().top())
        : Token.join(formula.tokens());
  }
}
