package org.fieldready.edition;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fieldready.edition.classic.FormulaCell;
import org.fieldready.engine.call.Range;
import org.fieldready.function.Catalog;
import org.fieldready.function.WorksheetFunction;
import org.fieldready.function.value.Declined;
import org.fieldready.workbook.Formula;
import org.fieldready.workbook.formula.FunctionCall;
import org.fieldready.workbook.formula.Lexer;
import org.fieldready.workbook.formula.Rewriter;
import org.fieldready.workbook.formula.Token;

/** Our calls in a formula, and their one proper spelling. */
final class FieldReadyCalls {
  private FieldReadyCalls() {}

  static Optional<WorksheetFunction> functionOf(Token token) {
    return token.kind() == Token.Kind.FUNCTION ? Catalog.find(token.body()) : Optional.empty();
  }

  static boolean areIn(String formula) {
    return Lexer.tokens(formula).stream().anyMatch(token -> functionOf(token).isPresent());
  }

  /**
   * The tokens with our functions by their bare names, whatever prefix, link or letter case a host
   * left.
   */
  static List<Token> respelled(List<Token> tokens) {
    return tokens.stream()
        .map(
            token ->
                functionOf(token)
                    .map(function -> Token.of(Token.Kind.FUNCTION, function.name()))
                    .orElse(token))
        .toList();
  }

  /**
   * The formula's tokens, respelled. Where a plain formula gives a range for one number, it means
   * the cell in its own row or column; that cell is named, since no other edition would pick it.
   */
  static List<Token> of(FormulaCell source, List<Token> given) {
    List<Token> tokens = respelled(given);
    return source.formula().kind() == Formula.Kind.PLAIN ? intersected(tokens, source) : tokens;
  }

  /** Whether a call's several values can reach the cell, rather than one that INDEX picks. */
  static boolean maySpread(List<Token> tokens) {
    return IntStream.range(0, tokens.size())
        .anyMatch(
            i ->
                functionOf(tokens.get(i))
                        .filter(function -> !function.result().isSingle())
                        .isPresent()
                    && !(i >= 2
                        && tokens.get(i - 1).is("(")
                        && tokens.get(i - 2).functionName().equals("INDEX")));
  }

  private static List<Token> intersected(List<Token> tokens, FormulaCell source) {
    return Rewriter.replaceCalls(
        tokens,
        call -> functionOf(call.name()).map(function -> intersected(function, call, source)));
  }

  private static List<Token> intersected(
      WorksheetFunction function, FunctionCall call, FormulaCell source) {
    List<List<Token>> arguments = new ArrayList<>(call.arguments());
    for (int i = 0; i < Math.min(arguments.size(), function.parameters().size()); i++) {
      if (function.parameters().get(i).kind().isSingle()) {
        List<Token> argument = arguments.get(i);
        arguments.set(
            i,
            argument.size() == 1
                ? List.of(oneCell(argument.get(0), source))
                : intersected(argument, source));
      }
    }
    return Rewriter.call(function.name(), arguments);
  }

  private static Token oneCell(Token token, FormulaCell source) {
    try {
      return source.needsArray(List.of(token))
              && source.valueOf(List.of(token)) instanceof Range range
              && !range.isSingle()
              && range.intersect(source.formula().area()) instanceof Range cell
          ? FormulaCell.referenceTo(cell)
          : token;
    } catch (Declined e) {
      return token;
    }
  }
}
