package org.fieldready.engine.call;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.fieldready.function.value.Bool;
import org.fieldready.function.value.ErrorCode;
import org.fieldready.function.value.Num;
import org.fieldready.function.value.Text;
import org.fieldready.function.value.Value;

/**
 * Where a group of built-ins declares itself. Names are given as one string, with spaces between.
 */
public final class Registry {
  private static final int LONGEST_TEXT = 32_767;

  private final Map<String, Builtin> byName;
  private final ArgumentRule rule;

  public Registry() {
    this(new HashMap<>(), ArgumentRule.NONE);
  }

  private Registry(Map<String, Builtin> byName, ArgumentRule rule) {
    this.byName = byName;
    this.rule = rule;
  }

  /** The same registry, for functions whose arguments must first pass a rule. */
  public Registry under(ArgumentRule argumentRule) {
    return new Registry(byName, argumentRule);
  }

  public Map<String, Builtin> byName() {
    return byName;
  }

  public void add(String names, String signature, Function<BuiltinCall, Value> body) {
    Signature parameters = Signature.parse(signature);
    Builtin builtin =
        new Builtin(
            parameters,
            rule == ArgumentRule.NONE
                ? body
                : call -> {
                  rule.check(call, parameters);
                  return body.apply(call);
                });
    for (String name : names.split(" ", -1)) {
      byName.put(name, builtin);
    }
  }

  /** Another name for a function, which holds only for the calls that pass a check. */
  public void variant(String name, String original, Consumer<BuiltinCall> check) {
    Builtin plain = Objects.requireNonNull(byName.get(original));
    byName.put(
        name,
        new Builtin(
            plain.signature(),
            call -> {
              check.accept(call);
              return plain.body().apply(call);
            }));
  }

  public void shortcut(String names, Function<BuiltinCall, Optional<Value>> shortcut) {
    for (String name : names.split(" ", -1)) {
      byName.computeIfPresent(
          name, (unused, plain) -> new Builtin(plain.signature(), plain.body(), shortcut));
    }
  }

  public void number(String names, String signature, ToDoubleFunction<BuiltinCall> body) {
    add(names, signature, call -> Num.of(body.applyAsDouble(call)));
  }

  /** A function from one number to another. */
  public void math(String names, DoubleUnaryOperator body) {
    add(names, "value", call -> Num.of(body.applyAsDouble(call.number(0))));
    // The shortcut takes TRUE for 1, which these functions refuse.
    if (rule != ArgumentRule.TOOL_PAK) {
      shortcut(names, call -> Elementwise.function(call, body));
    }
  }

  public void flag(String names, String signature, Predicate<BuiltinCall> body) {
    add(names, signature, call -> Bool.of(body.test(call)));
  }

  public void text(String names, String signature, Function<BuiltinCall, String> body) {
    add(
        names,
        signature,
        call -> {
          String text = body.apply(call);
          requireFitsCell(text.length());
          return new Text(text);
        });
  }

  public static void requireFitsCell(long textLength) {
    ErrorCode.VALUE.unless(textLength <= LONGEST_TEXT);
  }
}
