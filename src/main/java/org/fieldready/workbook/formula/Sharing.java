package org.fieldready.workbook.formula;

/**
 * Which formulas a file may store once for many cells. The schema allows any, but Excel's own form
 * of a shared formula (MS-XLSB, SharedParsedFormula) cannot hold them all. Given a reference to
 * another sheet, Excel is reported to keep it on the first row, and then to fail to save.
 */
public final class Sharing {
  private Sharing() {}

  public static boolean isAllowedFor(String formula) {
    return Lexer.tokens(formula).stream().allMatch(Sharing::isAllowed);
  }

  /** A colon is a token of its own only in a range such as {@code A1:INDEX(…)}. */
  private static boolean isAllowed(Token token) {
    return token.prefix().isEmpty()
        && token.kind() != Token.Kind.ARRAY
        && token.kind() != Token.Kind.TABLE
        && !token.is(":");
  }
}
