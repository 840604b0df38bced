package org.fieldready.engine.call;

import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import org.fieldready.function.value.ErrorResult;
import org.fieldready.function.value.Matrix;
import org.fieldready.function.value.Num;
import org.fieldready.function.value.Value;

/**
 * An operator or a function on arrays that hold only numbers, in one loop. Any other case, and any
 * that gives an error, is left to its body, which gives the same results many times slower.
 */
public final class Elementwise {
  private Elementwise() {}

  /** TRUE counts as 1. */
  public static Optional<Value> arithmetic(BuiltinCall call, DoubleBinaryOperator operation) {
    return of(call, call.value(1), false, operation);
  }

  /** {@code holds} is asked about the order of each pair. */
  public static Optional<Value> comparison(BuiltinCall call, IntPredicate holds) {
    return of(call, call.value(1), true, (a, b) -> holds.test(Ordering.compare(a, b)) ? 1 : 0);
  }

  static Optional<Value> function(BuiltinCall call, DoubleUnaryOperator function) {
    CallSite site = call.site();
    return of(
        call,
        Num.ZERO,
        false,
        (x, unused) -> {
          site.checkDeadline();
          return function.applyAsDouble(x);
        });
  }

  private static Optional<Value> of(
      BuiltinCall call, Value right, boolean compares, DoubleBinaryOperator operation) {
    Value left = call.value(0);
    Value shape = left.isSingle() ? right : left;
    if (!fits(left, shape) || !fits(right, shape)) {
      return Optional.empty();
    }
    CallSite site = call.site();
    site.checkDeadline();
    return Numbers.in(left, !compares, site)
        .flatMap(
            first ->
                Numbers.in(right, !compares, site)
                    .flatMap(second -> results(first, second, operation)))
        .map(items -> new Numbers(shape, items, compares));
  }

  /** The body is quicker on a whole column, since it skips the empty foot. */
  private static boolean fits(Value operand, Value shape) {
    return operand.isSingle()
        || (operand.rows() == shape.rows()
            && operand.columns() == shape.columns()
            && operand.size() <= Matrix.MAX_ITEMS
            && operand.distinctRows() == operand.rows());
  }

  private static Optional<double[]> results(
      double[] first, double[] second, DoubleBinaryOperator operation) {
    double[] results = new double[Math.max(first.length, second.length)];
    try {
      for (int i = 0; i < results.length; i++) {
        double result =
            operation.applyAsDouble(
                first[first.length == 1 ? 0 : i], second[second.length == 1 ? 0 : i]);
        if (!Double.isFinite(result)) {
          return Optional.empty();
        }
        // As in a cell, there is no −0 and no subnormal number.
        results[i] = Math.abs(result) < Double.MIN_NORMAL ? 0 : result;
      }
    } catch (ErrorResult e) {
      return Optional.empty();
    }
    return Optional.of(results);
  }
}
