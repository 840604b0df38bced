package org.fieldready.template;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.fieldready.workbook.Formula;
import org.fieldready.workbook.Worksheet;
import org.fieldready.workbook.formula.Lexer;
import org.fieldready.workbook.formula.Rewriter;
import org.fieldready.workbook.formula.Token;

/** A program's fault, imitated by giving our engine each formula as that program would read it. */
record HostFault(Function<Formula, List<Token>> misreading) {
  /** What Excel is reported to do with a shared formula. */
  static HostFault keepsOtherSheetsOnTheFirstRow() {
    return new HostFault(
        formula -> {
          List<Token> first = Lexer.tokens(formula.text());
          List<Token> own = formula.tokens();
          return IntStream.range(0, own.size())
              .mapToObj(i -> (own.get(i).prefix().isEmpty() ? own : first).get(i))
              .toList();
        });
  }

  /** Takes {@code ?} and {@code *} in what MATCH looks for as plain characters. */
  static HostFault lacksWildcards() {
    return rewrites(
        "MATCH",
        arguments -> "MATCH(" + String.join(",", arguments).replaceFirst("^\"\\?", "\"~?") + ")");
  }

  /** Reads each call of a function as the pattern, in which {@code %1$s} is its first argument. */
  static HostFault reads(String function, String pattern) {
    return rewrites(function, arguments -> pattern.formatted(arguments.toArray()));
  }

  /** Gives for a function a result of the right kind, but of another value. */
  static HostFault miscalculates(String function) {
    UnaryOperator<String> spoiled =
        "IF(ISTEXT(%1$s),%1$s&\"z\",IF(ISLOGICAL(%1$s),%1$s=FALSE,%1$s+1))"::formatted;
    return rewrites(
        function, arguments -> spoiled.apply(function + "(" + String.join(",", arguments) + ")"));
  }

  void strike(Worksheet sheet) {
    List<Formula> formulas = List.copyOf(sheet.formulas());
    for (int number = 0; number < formulas.size(); number++) {
      Formula formula = formulas.get(number);
      List<Token> misread = misreading.apply(formula);
      if (!misread.equals(formula.tokens())) {
        sheet.replace(number, Formula.of(formula.kind(), Token.join(misread), formula.area()));
      }
    }
  }

  private static HostFault rewrites(String function, Function<List<String>, String> call) {
    return new HostFault(
        formula ->
            Rewriter.replaceCalls(
                formula.tokens(),
                found ->
                    Optional.of(found)
                        .filter(unused -> found.name().functionName().equals(function))
                        .map(unused -> found.arguments().stream().map(Token::join).toList())
                        .map(call.andThen(Lexer::tokens))));
  }
}
