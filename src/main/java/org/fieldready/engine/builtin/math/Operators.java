package org.fieldready.engine.builtin.math;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntPredicate;
import org.fieldready.engine.call.BuiltinCall;
import org.fieldready.engine.call.Elementwise;
import org.fieldready.engine.call.Ordering;
import org.fieldready.engine.call.Range;
import org.fieldready.engine.call.Ranges;
import org.fieldready.engine.call.Registry;
import org.fieldready.engine.call.ValueIndex;
import org.fieldready.function.value.ErrorCode;
import org.fieldready.function.value.Selection;
import org.fieldready.function.value.Value;

/** Excel's operators, under their signs. */
public final class Operators {
  private static final String BINARY = "value, value";

  /** A last sum or difference this small beside its parts is only binary rounding. */
  private static final double CANCELLED = 0x1p-50;

  /** Beyond this, the rounding of each product would show in a power's eleventh digit. */
  private static final int MOST_FACTORS = 100_000;

  private Operators() {}

  public static void register(Registry operators) {
    arithmetic(operators, "+", (a, b) -> a + b);
    arithmetic(operators, "-", (a, b) -> a - b);
    arithmetic(operators, "last+", Operators::lastSum);
    arithmetic(operators, "last-", (a, b) -> lastSum(a, -b));
    arithmetic(operators, "*", (a, b) -> a * b);
    arithmetic(operators, "/", Operators::divide);
    arithmetic(operators, "^", Operators::power);
    arithmetic(operators, "POWER", Operators::power);
    operators.math("%", x -> x / 100);
    operators.math("negate", x -> -x);
    operators.text("&", BINARY, call -> call.text(0) + call.text(1));
    operators.flag("=", BINARY, call -> Ordering.equal(call.valid(0), call.valid(1)));
    operators.shortcut(
        "=", call -> selection(call).or(() -> Elementwise.comparison(call, order -> order == 0)));
    operators.flag("<>", BINARY, call -> !Ordering.equal(call.valid(0), call.valid(1)));
    operators.shortcut("<>", call -> Elementwise.comparison(call, order -> order != 0));
    ordering(operators, "<", order -> order < 0);
    ordering(operators, "<=", order -> order <= 0);
    ordering(operators, ">", order -> order > 0);
    ordering(operators, ">=", order -> order >= 0);
    operators.add(":", "range, range", Operators::span);
    operators.add("intersect", "range, range", Operators::intersection);
    operators.add(",", "range, range", Operators::union);
  }

  public static double divide(double dividend, double divisor) {
    ErrorCode.DIV0.unless(divisor != 0);
    return dividend / divisor;
  }

  /** Compares a long column with one value through the column's index. */
  private static Optional<Value> selection(BuiltinCall call) {
    int side = call.value(0).isSingle() ? 1 : 0;
    Value column = call.value(side);
    Value wanted = call.value(1 - side);
    return column.columns() == 1 && wanted.isSingle()
        ? ValueIndex.forLookups(column, call.site())
            .flatMap(index -> index.positionsEqualTo(wanted.first()))
            .filter(rows -> !reachesRepeatedFoot(column, rows))
            .map(rows -> new Selection(column.rows(), column.distinctRows(), rows))
        : Optional.empty();
  }

  private static boolean reachesRepeatedFoot(Value column, List<Integer> rows) {
    int last = column.distinctRows() - 1;
    return last + 1 < column.rows() && !rows.isEmpty() && rows.get(rows.size() - 1) == last;
  }

  private static void arithmetic(Registry operators, String sign, DoubleBinaryOperator operation) {
    operators.number(sign, BINARY, call -> operation.applyAsDouble(call.number(0), call.number(1)));
    operators.shortcut(sign, call -> Elementwise.arithmetic(call, operation));
  }

  private static void ordering(Registry operators, String sign, IntPredicate holds) {
    operators.flag(
        sign, BINARY, call -> holds.test(Ordering.compare(call.valid(0), call.valid(1))));
    operators.shortcut(sign, call -> Elementwise.comparison(call, holds));
  }

  /** The last addition of a formula or of a total, which alone Excel sets to 0 if it cancels. */
  public static double lastSum(double left, double right) {
    double sum = left + right;
    return Math.abs(sum) < CANCELLED * Math.abs(left) ? 0 : sum;
  }

  private static double power(double base, double exponent) {
    ErrorCode.NUM.unless(base != 0 || exponent != 0);
    ErrorCode.DIV0.unless(base != 0 || exponent > 0);
    boolean isOddRoot = base < 0 && Math.abs(1 / exponent % 2) == 1;
    return isOddRoot ? -raised(-base, exponent) : raised(base, exponent);
  }

  /**
   * A power to Excel's last digit, which decides whether a later difference is 0. Excel multiplies
   * a whole one out by squaring.
   */
  public static double raised(double base, double exponent) {
    if (exponent != Math.rint(exponent) || Math.abs(exponent) > MOST_FACTORS) {
      return StrictMath.pow(base, exponent);
    }
    double product = 1;
    double square = base;
    for (int bits = (int) Math.abs(exponent); bits > 0; bits >>= 1, square *= square) {
      product *= bits % 2 == 1 ? square : 1;
    }
    return exponent < 0 ? 1 / product : product;
  }

  private static Value span(BuiltinCall call) {
    Range first = call.range(0);
    return new Range(first.view(), first.area().span(onSameSheet(call).area()));
  }

  private static Value intersection(BuiltinCall call) {
    Range first = call.range(0);
    return new Range(
        first.view(),
        first.area().overlap(onSameSheet(call).area()).orElseThrow(ErrorCode.NULL::raise));
  }

  private static Range onSameSheet(BuiltinCall call) {
    ErrorCode.VALUE.unless(call.range(0).view().equals(call.range(1).view()));
    return call.range(1);
  }

  private static Value union(BuiltinCall call) {
    List<Range> parts = new ArrayList<>(call.ranges(0));
    parts.addAll(call.ranges(1));
    return new Ranges(parts);
  }
}
