package org.fieldready.engine.builtin;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.fieldready.engine.call.Builtin;
import org.fieldready.engine.call.CallSite;
import org.fieldready.function.value.Bool;
import org.fieldready.function.value.Matrix;
import org.fieldready.function.value.Num;
import org.fieldready.function.value.Text;
import org.fieldready.function.value.Value;
import org.fieldready.workbook.Dates;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A call whose work outgrows its arguments must keep asking whether the time is up. */
class LongCallTest {
  private static final int CHECKS_ALLOWED = 1_000;

  static List<Arguments> calls() {
    Value square = Matrix.of(80, 80, (row, column) -> Num.of(StrictMath.sin(row * column + row)));
    Value list = Matrix.of(2_000, 1, (row, column) -> Num.of(StrictMath.sin(row) - 0.1));
    Value text = new Text("a".repeat(30_000));
    return List.of(
        call("MMULT", square, square),
        call("MINVERSE", square),
        call("MDETERM", square),
        call("LINEST", list),
        call("IRR", list),
        call("SORT", list),
        call("SORTBY", list, list),
        call("SEARCH", new Text("*b"), text),
        call("REGEXTEST", text, new Text("a*b")),
        call("REGEXTEST", Text.EMPTY, new Text("(|)".repeat(20) + "(?!)")),
        call("TEXTSPLIT", text, new Text("b")),
        call("WORKDAY", Num.of(1), Num.of(2e6)),
        call("VDB", Num.of(1), Num.ZERO, Num.of(1e6), Num.ZERO, Num.of(1e6)),
        call("HYPGEOM.DIST", Num.of(5e8), Num.of(1e9), Num.of(1e9), Num.of(2e9), Bool.TRUE));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("calls")
  void endsWhenTheTimeIsUp(String name, Value[] values) {
    Builtin function = Builtins.find(name).orElseThrow();
    assertThatThrownBy(() -> function.invoke(values, siteShortOfTime(), true))
        .isInstanceOf(CancellationException.class);
  }

  private static Arguments call(String name, Value... values) {
    return arguments(name, values);
  }

  private static CallSite siteShortOfTime() {
    AtomicInteger checks = new AtomicInteger();
    return (CallSite)
        Proxy.newProxyInstance(
            CallSite.class.getClassLoader(),
            new Class<?>[] {CallSite.class},
            (site, method, given) -> {
              if (method.getName().equals("checkDeadline")
                  && checks.incrementAndGet() > CHECKS_ALLOWED) {
                throw new CancellationException();
              }
              return switch (method.getName()) {
                case "dates" -> Dates.FROM_1900;
                case "remember" -> ((Supplier<?>) given[3]).get();
                default -> null;
              };
            });
  }
}
