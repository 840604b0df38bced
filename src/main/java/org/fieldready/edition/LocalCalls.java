package org.fieldready.edition;

import java.util.List;
import java.util.Locale;
import org.fieldready.workbook.formula.FunctionCall;
import org.fieldready.workbook.formula.Lexer;
import org.fieldready.workbook.formula.Token;
import org.fieldready.workbook.formula.Variables;

/**
 * Our calls on the variables of a LET or a LAMBDA, which have no meaning on a sheet of workings.
 */
final class LocalCalls {
  private LocalCalls() {}

  static void refuse(ConversionEdits edits) {
    edits
        .formulas(text -> mayDeclare(text) && areIn(edits.spelling.of(Lexer.tokens(text))))
        .forEach(
            source ->
                edits.refusals.add(
                    source
                        + ": a FieldReady function is given a variable of LET or LAMBDA. Put its"
                        + " arguments in cells, and refer to those."));
  }

  private static boolean mayDeclare(String formula) {
    String upper = formula.toUpperCase(Locale.ROOT);
    return upper.contains("LET(") || upper.contains("LAMBDA(");
  }

  private static boolean areIn(List<Token> stored) {
    Variables declared = Variables.NONE;
    for (int i = 0; i < stored.size(); i++) {
      Token token = stored.get(i);
      if (Variables.isMarked(token)) {
        declared = declared.with(token);
      } else if (FieldReadyCalls.functionOf(token).isPresent()) {
        Variables outer = declared;
        if (FunctionCall.at(stored, i).stream()
            .flatMap(call -> call.arguments().stream().flatMap(List::stream))
            .anyMatch(argument -> outer.depthOf(argument) >= 0)) {
          return true;
        }
      }
    }
    return false;
  }
}
