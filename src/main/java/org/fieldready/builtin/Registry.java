package org.fieldready.builtin;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.StringTokenizer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.fieldready.value.Bool;
import org.fieldready.value.ErrorCode;
import org.fieldready.value.Num;
import org.fieldready.value.Text;
import org.fieldready.value.Value;

/**
 * Where a group of built-ins declares itself. Names are given as one string, with spaces between.
 */
final class Registry {
  private static final int LONGEST_TEXT = 32_767;

  private final Map<String, Builtin> byName = new HashMap<>();

  Map<String, Builtin> byName() {
    return byName;
  }

  void add(String names, String signature, Function<Call, Value> body) {
    Builtin builtin = new Builtin(Signature.parse(signature), body);
    for (StringTokenizer each = new StringTokenizer(names); each.hasMoreTokens(); ) {
      byName.put(each.nextToken(), builtin);
    }
  }

  void shortcut(String name, Function<Call, Optional<Value>> shortcut) {
    byName.computeIfPresent(
        name, (unused, plain) -> new Builtin(plain.signature(), plain.body(), shortcut));
  }

  void number(String names, String signature, ToDoubleFunction<Call> body) {
    add(names, signature, call -> Num.of(body.applyAsDouble(call)));
  }

  /** A function from one number to another. */
  void math(String names, DoubleUnaryOperator body) {
    add(names, "value", call -> Num.of(body.applyAsDouble(call.number(0))));
  }

  void flag(String names, String signature, Predicate<Call> body) {
    add(names, signature, call -> Bool.of(body.test(call)));
  }

  void text(String names, String signature, Function<Call, String> body) {
    add(
        names,
        signature,
        call -> {
          String text = body.apply(call);
          requireFitsCell(text.length());
          return new Text(text);
        });
  }

  static void requireFitsCell(long textLength) {
    ErrorCode.VALUE.unless(textLength <= LONGEST_TEXT);
  }
}
