package org.fieldready.engine;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.fieldready.engine.call.Range;
import org.fieldready.function.value.Declined;
import org.fieldready.function.value.ErrorCode;
import org.fieldready.workbook.formula.Lexer;
import org.fieldready.workbook.formula.Scope;
import org.fieldready.workbook.formula.TableReference;
import org.fieldready.workbook.formula.Token;

/** What INDIRECT makes of a text. Whatever it names that is missing gives {@code #REF!}. */
final class Indirection {
  private static final Set<Token.Kind> PLACES =
      EnumSet.of(Token.Kind.REFERENCE, Token.Kind.NAME, Token.Kind.TABLE);

  private Indirection() {}

  /** The cells of one place, or of several with colons between them. */
  static Range resolve(String text, FormulaContext frame) {
    List<Token> tokens = Lexer.tokens(text.strip());
    List<Token> parts = tokens.stream().filter(token -> token.kind() != Token.Kind.SPACE).toList();
    if (parts.size() < tokens.size() && parts.stream().anyMatch(token -> token.is(":"))) {
      throw Declined.unsupported("INDIRECT of \"" + text + "\"");
    }
    ErrorCode.REF.unless(parts.size() % 2 == 1);
    Range cells = cellsOf(parts.get(0), frame);
    for (int i = 1; i < parts.size(); i += 2) {
      ErrorCode.REF.unless(parts.get(i).is(":"));
      Range next = cellsOf(parts.get(i + 1), frame);
      ErrorCode.REF.unless(next.view().equals(cells.view()));
      cells = new Range(cells.view(), cells.area().span(next.area()));
    }
    return cells;
  }

  private static Range cellsOf(Token place, FormulaContext frame) {
    ErrorCode.REF.unless(PLACES.contains(place.kind()));
    Scope scope = Scope.of(place.prefix());
    if (scope.isExternal()) {
      throw new Declined(
          "INDIRECT names a workbook, and Excel reads only those that are open",
          "Refer to the cells directly, or copy the data into this workbook.");
    }
    ErrorCode.REF.unless(
        scope.firstSheet().isEmpty() || frame.book().sheetIndex(scope.firstSheet()) >= 0);
    if (place.kind() == Token.Kind.TABLE) {
      TableReference table = TableReference.parse(place.body());
      ErrorCode.REF.unless(frame.tableOf(table).filter(found -> found.has(table)).isPresent());
    }
    if (Operands.of(place.moved(-frame.row(), -frame.column())).evaluate(frame)
        instanceof Range cells) {
      return cells;
    }
    throw ErrorCode.REF.raise();
  }
}
