package org.fieldready.engine.builtin.math;

import java.util.Optional;
import org.fieldready.engine.call.BuiltinCall;
import org.fieldready.function.value.Bool;
import org.fieldready.function.value.Empty;
import org.fieldready.function.value.ErrorResult;
import org.fieldready.function.value.Matrix;
import org.fieldready.function.value.Num;
import org.fieldready.function.value.Scalar;
import org.fieldready.function.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * An operator on arrays that hold only numbers, in one loop. Any other case is left to the
 * operator's body, which gives the same results many times slower.
 */
final class Elementwise {
  /** The result for one pair of numbers. */
  @FunctionalInterface
  interface Operation {
    Scalar of(double left, double right);
  }

  private Elementwise() {}

  /** {@code takesFlags} says whether TRUE is 1, as it is in arithmetic but not in a comparison. */
  static Optional<Value> of(BuiltinCall call, boolean takesFlags, Operation operation) {
    Value left = call.value(0);
    Value right = call.value(1);
    Value shape = left.isSingle() ? right : left;
    if (!fits(left, shape) || !fits(right, shape)) {
      return Optional.empty();
    }
    call.site().checkDeadline();
    double[] first = numbers(left, takesFlags);
    double[] second = first == null ? null : numbers(right, takesFlags);
    if (first == null || second == null) {
      return Optional.empty();
    }
    int columns = shape.columns();
    try {
      return Optional.of(
          Matrix.of(
              shape.rows(),
              columns,
              (row, column) ->
                  operation.of(
                      first[first.length == 1 ? 0 : row * columns + column],
                      second[second.length == 1 ? 0 : row * columns + column])));
    } catch (ErrorResult e) {
      return Optional.empty();
    }
  }

  /** The body is quicker on a whole column, since it skips the empty foot. */
  private static boolean fits(Value operand, Value shape) {
    return operand.isSingle()
        || (operand.rows() == shape.rows()
            && operand.columns() == shape.columns()
            && operand.size() <= Matrix.MAX_ITEMS
            && operand.distinctRows() == operand.rows());
  }

  private static double @Nullable [] numbers(Value operand, boolean takesFlags) {
    int rows = operand.rows();
    int columns = operand.columns();
    double[] numbers = new double[rows * columns];
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        Scalar item = operand.at(row, column);
        if (item instanceof Num number) {
          numbers[row * columns + column] = number.value();
        } else if (takesFlags && item instanceof Bool) {
          numbers[row * columns + column] = item == Bool.TRUE ? 1 : 0;
        } else if (item != Empty.BLANK) {
          return null;
        }
      }
    }
    return numbers;
  }
}
