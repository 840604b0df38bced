package org.fieldready.engine;

import java.util.List;
import java.util.Optional;
import org.fieldready.engine.builtin.Builtins;
import org.fieldready.engine.call.Builtin;
import org.fieldready.engine.call.Numbers;
import org.fieldready.engine.call.Signature;
import org.fieldready.function.Catalog;
import org.fieldready.function.WorksheetFunction;
import org.fieldready.function.value.Declined;
import org.fieldready.function.value.Value;
import org.fieldready.workbook.formula.Scope;
import org.fieldready.workbook.formula.Token;

/** Finds the function that a formula names: one of ours, one of Excel's, or the workbook's own. */
final class Functions {
  private Functions() {}

  static Optional<Builtin> find(Token token) {
    Optional<Builtin> ours = Catalog.find(token.body()).map(Functions::adapt);
    if (ours.isPresent() || !token.prefix().isEmpty()) {
      return ours;
    }
    String name = token.functionName();
    return LambdaFunctions.find(name).or(() -> Builtins.find(name));
  }

  /** The LAMBDA that the workbook keeps under the token's name. */
  static Expression named(Token token) {
    Scope scope = Scope.of(token.prefix());
    Declined unknown = unknown(token);
    return Expression.of(
        frame -> {
          if (!scope.isExternal() && frame.name(scope, token.body()) instanceof Lambda lambda) {
            return lambda;
          }
          throw unknown;
        });
  }

  /** A function as a value that MAP and its kin can call. */
  static Expression asValue(Token token) {
    return find(token)
        .map(
            function ->
                Expression.of(
                    frame ->
                        new Lambda(
                            0,
                            Integer.MAX_VALUE,
                            arguments -> {
                              if (!function.signature().accepts(arguments.length)) {
                                throw miscounted(token, arguments.length);
                              }
                              return function.invoke(arguments, frame, true);
                            })))
        .orElseGet(() -> Expression.declining(unknown(token)));
  }

  static Declined miscounted(Token token, int count) {
    return new Declined(
        "FieldReady does not calculate " + token.functionName() + " with " + count + " arguments",
        "Check the formula against the function's help.");
  }

  private static Declined unknown(Token token) {
    return new Declined(
        "FieldReady does not calculate the function " + token.functionName(),
        "Check its spelling. " + Declined.OPEN_IN_HOST);
  }

  /** Any number of arguments is let through, so that the function itself can say what it needs. */
  private static Builtin adapt(WorksheetFunction function) {
    List<Signature.Kind> kinds =
        function.parameters().stream()
            .map(
                parameter ->
                    parameter.kind().isSingle() ? Signature.Kind.SINGLE : Signature.Kind.ARRAY)
            .toList();
    return new Builtin(
        new Signature(List.of(), kinds, true),
        call -> {
          // They know an array that was made for one call by its being a Matrix.
          List<Value> arguments = call.values();
          arguments.replaceAll(Numbers::boxed);
          return function.call(arguments, call.site());
        });
  }
}
