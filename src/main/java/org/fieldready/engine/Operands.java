package org.fieldready.engine;

import java.util.Locale;
import org.fieldready.function.value.Bool;
import org.fieldready.function.value.Declined;
import org.fieldready.function.value.ErrorCode;
import org.fieldready.workbook.formula.Reference;
import org.fieldready.workbook.formula.Scope;
import org.fieldready.workbook.formula.TableReference;
import org.fieldready.workbook.formula.Token;

/** What the references, names and errors in a formula give when it runs. */
final class Operands {
  /** Files put it before a function that is handed to another, as in {@code BYROW(A1:C9,SUM)}. */
  private static final String AS_VALUE = "_XLETA.";

  private Operands() {}

  static Expression of(Token token) {
    if (token.kind() == Token.Kind.ERROR) {
      return Expression.constant(ErrorCode.parse(token.body()).orElse(ErrorCode.REF).value());
    }
    Scope scope = Scope.of(token.prefix());
    if (scope.isExternal()) {
      return Expression.of(frame -> frame.linked(scope, token));
    }
    Reference reference = token.reference();
    if (reference != null) {
      return scope.firstSheet().equals(scope.lastSheet())
          ? new CellsExpression(scope.firstSheet(), reference)
          : Expression.of(frame -> frame.cellsOfSheets(scope, reference));
    }
    if (token.kind() == Token.Kind.TABLE) {
      try {
        TableReference table = TableReference.parse(token.body());
        return Expression.of(frame -> frame.table(table));
      } catch (Declined e) {
        return Expression.declining(e);
      }
    }
    return switch (token.text().toUpperCase(Locale.ROOT)) {
      case "TRUE" -> Expression.constant(Bool.TRUE);
      case "FALSE" -> Expression.constant(Bool.FALSE);
      default ->
          token.functionName().startsWith(AS_VALUE)
              ? Functions.asValue(
                  Token.of(Token.Kind.FUNCTION, token.functionName().substring(AS_VALUE.length())))
              : Expression.of(frame -> frame.name(scope, token.body()));
    };
  }
}
