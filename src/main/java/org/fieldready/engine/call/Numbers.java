package org.fieldready.engine.call;

import java.util.Optional;
import org.fieldready.function.value.Bool;
import org.fieldready.function.value.Empty;
import org.fieldready.function.value.Matrix;
import org.fieldready.function.value.Num;
import org.fieldready.function.value.Scalar;
import org.fieldready.function.value.Selection;
import org.fieldready.function.value.Value;

/**
 * An array of nothing but numbers, or of nothing but flags. It holds no object for each, since most
 * such arrays only pass from one step of {@link Elementwise} arithmetic to the next.
 */
public final class Numbers implements Value {
  private final int rows;
  private final int columns;

  /** Along the rows, with 1 for TRUE. Nothing may change them. */
  private final double[] items;

  private final boolean areFlags;

  /** What reading a range gave, for the formulas that read it again. */
  private record Reading(Optional<double[]> items) {}

  Numbers(Value shape, double[] items, boolean areFlags) {
    this.rows = shape.rows();
    this.columns = shape.columns();
    this.items = items;
    this.areFlags = areFlags;
  }

  /** The same value, as a {@link Matrix} if it is one of these. */
  public static Value boxed(Value value) {
    return value instanceof Numbers ? Matrix.copyOf(value) : value;
  }

  /** A value's items along the rows, a blank as 0; empty if one of them is no number. */
  static Optional<double[]> in(Value value, boolean takesFlags, CallSite site) {
    if (value instanceof Numbers numbers) {
      return takesFlags || !numbers.areFlags ? Optional.of(numbers.items) : Optional.empty();
    }
    if (value instanceof Selection selection && takesFlags) {
      double[] flags = new double[selection.rows()];
      selection.chosen().forEach(row -> flags[row] = 1);
      return Optional.of(flags);
    }
    Optional<Reading> shared =
        value instanceof Range
            ? Reuse.of(
                value,
                takesFlags ? "numbers and flags" : "numbers",
                1,
                Reading.class,
                site,
                () -> new Reading(read(value, takesFlags)))
            : Optional.empty();
    return shared.isPresent() ? shared.get().items : read(value, takesFlags);
  }

  @Override
  public int rows() {
    return rows;
  }

  @Override
  public int columns() {
    return columns;
  }

  @Override
  public Scalar at(int row, int column) {
    double item = items[row * columns + column];
    return areFlags ? Bool.of(item != 0) : Num.of(item);
  }

  private static Optional<double[]> read(Value value, boolean takesFlags) {
    int rows = value.rows();
    int columns = value.columns();
    double[] numbers = new double[rows * columns];
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        Scalar item = value.at(row, column);
        if (item instanceof Num number) {
          numbers[row * columns + column] = number.value();
        } else if (takesFlags && item instanceof Bool) {
          numbers[row * columns + column] = item == Bool.TRUE ? 1 : 0;
        } else if (item != Empty.BLANK) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(numbers);
  }
}
