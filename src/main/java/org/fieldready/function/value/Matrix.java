package org.fieldready.function.value;

import java.util.Locale;

/** An immutable array of at least one scalar. */
public final class Matrix implements Value {
  /** The most values that one array, or one pass over a range, may take. */
  public static final int MAX_ITEMS = 4_200_000;

  private final int rows;
  private final int columns;
  private final int distinctRows;
  private final Scalar[] items;

  /** Gives the scalar for a position. */
  @FunctionalInterface
  public interface Source {
    Scalar at(int row, int column);
  }

  private Matrix(int rows, int columns, Scalar[] items) {
    this.rows = rows;
    this.columns = columns;
    this.distinctRows = items.length / columns;
    this.items = items;
  }

  public static Matrix of(int rows, int columns, Source source) {
    return of(rows, columns, rows, source);
  }

  /** An array that stores only its {@linkplain Value#distinctRows distinct rows}. */
  public static Matrix of(int rows, int columns, int distinctRows, Source source) {
    long count = (long) Math.min(rows, distinctRows) * columns;
    if (count > MAX_ITEMS) {
      throw tooLarge();
    }
    Scalar[] items = new Scalar[(int) count];
    for (int row = 0, i = 0; i < items.length; row++) {
      for (int column = 0; column < columns; column++) {
        items[i++] = source.at(row, column);
      }
    }
    return new Matrix(rows, columns, items);
  }

  public static Declined tooLarge() {
    return new Declined(
        String.format(Locale.ROOT, "a range or array is beyond the limit of %,d values", MAX_ITEMS),
        "Use a smaller range.");
  }

  /** The values of a range or an array as they are now. */
  public static Matrix copyOf(Value value) {
    return of(value.rows(), value.columns(), value.distinctRows(), value::at);
  }

  public static Matrix ofRows(double[]... numbers) {
    return of(numbers.length, numbers[0].length, (row, column) -> Num.of(numbers[row][column]));
  }

  public static Matrix row(double... numbers) {
    return ofRows(numbers);
  }

  public static Matrix column(double... numbers) {
    return of(numbers.length, 1, (row, column) -> Num.of(numbers[row]));
  }

  /** The one value of an array of one, or else the array. */
  public Value simplified() {
    return isSingle() ? first() : this;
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
  public int distinctRows() {
    return distinctRows;
  }

  @Override
  public Scalar at(int row, int column) {
    return items[Math.min(row, distinctRows - 1) * columns + column];
  }
}
