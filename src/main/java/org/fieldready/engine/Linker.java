package org.fieldready.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.poi.ss.formula.FormulaParseException;
import org.fieldready.engine.builtin.Builtins;
import org.fieldready.engine.call.Builtin;
import org.fieldready.engine.call.Signature;
import org.fieldready.function.Catalog;
import org.fieldready.function.WorksheetFunction;
import org.fieldready.function.value.Declined;
import org.fieldready.function.value.Value;
import org.fieldready.workbook.formula.FunctionPrefixes;
import org.fieldready.workbook.formula.Token;
import org.fieldready.workbook.formula.Variables;

/**
 * Binds a part of a formula to cells, variables and functions.
 *
 * @param inArray whether the part is calculated as in an array formula
 */
record Linker(boolean inArray, Variables variables) {
  /** The expression for tokens whose references are counted from cell A1. */
  static Expression link(List<Token> tokens, boolean inArray) {
    try {
      return new Linker(inArray, Variables.NONE).linkWhole(Syntax.parse(tokens));
    } catch (FormulaParseException | IllegalArgumentException | IllegalStateException e) {
      return Expression.declining(
          new Declined(
              "the formula cannot be read",
              "Check its brackets and operators; arguments take commas between them, and"
                  + " decimals a point."));
    }
  }

  private Expression linkWhole(Syntax formula) {
    Token sign = formula.token();
    return sign.is("+") || sign.is("-") ? operator("last" + sign.body(), formula) : link(formula);
  }

  Expression link(Syntax part) {
    Token token = part.token();
    Value constant = part.constant();
    if (constant != null) {
      return Expression.constant(constant);
    }
    return switch (token.kind()) {
      case SYMBOL ->
          switch (token.body()) {
            case "(" -> link(part.arguments().get(0));
            case Respelling.CALL ->
                lambdaCall(
                    link(part.arguments().get(0)),
                    part.arguments().subList(1, part.arguments().size()));
            default -> operator(token.body(), part);
          };
      case FUNCTION -> function(token, part.arguments());
      default -> variable(token).orElseGet(() -> Operands.of(token));
    };
  }

  private Optional<Expression> variable(Token token) {
    int depth = variables.depthOf(token);
    return depth < 0
        ? Optional.empty()
        : Optional.of(Expression.of(frame -> frame.variable(depth)));
  }

  private Expression operator(String sign, Syntax part) {
    return call(sign, Builtins.find(sign).orElseThrow(), part.arguments());
  }

  private Expression function(Token token, List<Syntax> arguments) {
    String name = token.prefix().isEmpty() ? token.functionName() : "";
    if (name.equals("LET")) {
      return let(arguments);
    }
    if (name.equals("LAMBDA")) {
      return lambda(arguments);
    }
    Optional<Builtin> known = Variables.isMarked(token) ? Optional.empty() : Functions.find(token);
    if (known.isEmpty()) {
      return lambdaCall(variable(token).orElseGet(() -> Functions.named(token)), arguments);
    }
    if (!known.get().signature().accepts(arguments.size())) {
      return Expression.declining(Functions.miscounted(token, arguments.size()));
    }
    Expression call = call(name, known.get(), arguments);
    Optional<WorksheetFunction> ours = Catalog.find(token.body());
    if (ours.isPresent()) {
      Token bare = Token.of(Token.Kind.FUNCTION, ours.get().name());
      return unlessOwn(frame -> frame.redefines(ours.get()), bare, arguments, call);
    }
    return FunctionPrefixes.isBare(token)
        ? unlessOwn(frame -> frame.defines(name), token, arguments, call)
        : call;
  }

  /** A workbook may have a LAMBDA of its own by the name of a function of ours, or a newer one. */
  private Expression unlessOwn(
      Predicate<FormulaContext> isOwn, Token name, List<Syntax> arguments, Expression call) {
    return Expression.of(
        frame ->
            (isOwn.test(frame) ? lambdaCall(Functions.named(name), arguments) : call)
                .evaluate(frame),
        call);
  }

  private Expression call(String name, Builtin function, List<Syntax> arguments) {
    Expression[] linked = new Expression[arguments.size()];
    for (int i = 0; i < linked.length; i++) {
      boolean isArray = function.signature().kindAt(i) == Signature.Kind.ARRAY;
      linked[i] = (isArray ? asArray() : this).link(arguments.get(i));
    }
    if (LambdaFunctions.takesFunction(name)) {
      int last = linked.length - 1;
      linked[last] = orFunction(arguments.get(last).token(), linked[last]);
    }
    return Shortcuts.of(name, linked, new CallExpression(function, linked, inArray));
  }

  /** As typed, {@code BYROW(A1:C9,SUM)} hands over a function by its bare name. */
  private Expression orFunction(Token token, Expression name) {
    if (token.kind() != Token.Kind.NAME
        || variables.depthOf(token) >= 0
        || Functions.find(token).isEmpty()) {
      return name;
    }
    Expression function = Functions.asValue(token);
    return Expression.of(
        frame ->
            (frame.defines(token.body()) && Catalog.find(token.body()).isEmpty() ? name : function)
                .evaluate(frame));
  }

  private Expression let(List<Syntax> arguments) {
    if (arguments.size() < 3) {
      throw new IllegalArgumentException("LET needs a name, its value and a calculation");
    }
    Expression value = link(arguments.get(1));
    Linker inner = new Linker(inArray, variables.with(declared(arguments.get(0))));
    List<Syntax> others = arguments.subList(2, arguments.size());
    Expression rest = others.size() == 1 ? inner.link(others.get(0)) : inner.let(others);
    return Expression.of(frame -> rest.evaluate(frame.with(value.evaluate(frame))), value, rest);
  }

  private Expression lambda(List<Syntax> arguments) {
    if (arguments.isEmpty()) {
      throw new IllegalArgumentException("LAMBDA needs a calculation");
    }
    int count = arguments.size() - 1;
    int required = 0;
    Variables inner = variables;
    for (int i = 0; i < count; i++) {
      Token parameter = declared(arguments.get(i));
      required = Variables.isOptional(parameter) ? required : i + 1;
      inner = inner.with(parameter);
    }
    int least = required;
    Expression body = new Linker(true, inner).link(arguments.get(count));
    return Expression.of(
        frame -> new Lambda(least, count, values -> frame.call(body, values, count)));
  }

  private Expression lambdaCall(Expression function, List<Syntax> arguments) {
    Expression[] linked = arguments.stream().map(asArray()::link).toArray(Expression[]::new);
    return Expression.of(
        frame -> Lambda.in(function.evaluate(frame)).call(Expression.evaluateAll(linked, frame)),
        Stream.concat(Stream.of(function), Stream.of(linked)).toArray(Expression[]::new));
  }

  private Linker asArray() {
    return new Linker(true, variables);
  }

  private static Token declared(Syntax name) {
    if (!Variables.canDeclare(name.token())) {
      throw new IllegalArgumentException(name.token().text() + " cannot name a variable");
    }
    return name.token();
  }
}
