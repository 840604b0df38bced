package org.fieldready.workbook.xlsx;

import org.fieldready.workbook.Formula;
import org.fieldready.workbook.formula.Area;
import org.fieldready.workbook.formula.RowPattern;
import org.jspecify.annotations.Nullable;

/** Finds the formulas that repeat the one above them in a column, and lets them share its text. */
final class CopyFinder {
  private @Nullable Formula source;
  private @Nullable RowPattern pattern;

  /** The formula, or an equivalent copy of an earlier one. Formulas must come from the top down. */
  Formula formula(Formula.Kind kind, ElementText text, Area area) {
    Formula above = source;
    if (area.size() > 1) {
      return Formula.of(kind, text.toString(), area);
    }
    if (above != null && above.kind() == kind) {
      // A pattern is compared with the text as it is stored, so it must need no escapes.
      if (pattern == null
          && RowPattern.areAlike(above.text(), text.toString())
          && StoredText.encode(above.text()).equals(above.text())) {
        pattern = new RowPattern(above.text());
      }
      if (pattern != null && text.matches(pattern, area.top() - above.row())) {
        return above.copiedTo(area.top(), area.left());
      }
    }
    source = Formula.of(kind, text.toString(), area);
    pattern = null;
    return source;
  }
}
