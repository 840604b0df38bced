package org.fieldready.edition;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fieldready.builtin.Range;
import org.fieldready.engine.Spot;
import org.fieldready.formula.Lexer;
import org.fieldready.formula.Rewriter;
import org.fieldready.formula.Token;
import org.fieldready.value.Declined;
import org.fieldready.value.ErrorValue;

/**
 * LibreOffice does not call an add-in at all if a range among its arguments holds an error, even in
 * a row that {@code include} leaves out. It does pass an array, so such ranges are made arrays.
 */
final class ErrorRanges {
  private final Map<Range, Boolean> holdsError = new HashMap<>();

  List<Token> asArrays(List<Token> tokens, Spot spot) {
    return Rewriter.replaceCalls(
        tokens,
        call ->
            Calls.functionOf(call.name())
                .map(
                    function ->
                        Rewriter.call(
                            function.name(),
                            call.arguments().stream()
                                .map(argument -> passable(argument, spot))
                                .toList())));
  }

  private List<Token> passable(List<Token> argument, Spot spot) {
    try {
      return argument.size() == 1
              && spot.valueOf(argument) instanceof Range range
              && !range.isSingle()
              && holdsError.computeIfAbsent(range, ErrorRanges::scan)
          ? Lexer.tokens("IF(ISBLANK(%1$s),\"\",%1$s)".formatted(Token.join(argument)))
          : asArrays(argument, spot);
    } catch (Declined e) {
      return argument;
    }
  }

  private static boolean scan(Range range) {
    return IntStream.range(0, range.distinctRows())
        .anyMatch(
            row ->
                IntStream.range(0, range.columns())
                    .anyMatch(column -> range.at(row, column) instanceof ErrorValue));
  }
}
