package org.fieldready.workbook;

import java.util.Locale;

/**
 * A name and the formula that it stands for.
 *
 * @param sheet the index of the sheet that it belongs to, or {@link #GLOBAL}
 */
public record DefinedName(String name, int sheet, String formula, String comment) {
  public static final int GLOBAL = -1;

  public boolean holdsLambda() {
    return formula.toUpperCase(Locale.ROOT).contains("LAMBDA(");
  }
}
