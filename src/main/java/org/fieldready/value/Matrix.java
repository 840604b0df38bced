package org.fieldready.value;

import java.util.Arrays;

/** An immutable array of at least one scalar. */
public final class Matrix implements Value {
  private final int rows;
  private final int columns;
  private final Scalar[] items;

  /** Gives the scalar for a position. */
  @FunctionalInterface
  public interface Source {
    Scalar at(int row, int column);
  }

  private Matrix(int rows, int columns, Scalar[] items) {
    this.rows = rows;
    this.columns = columns;
    this.items = items;
  }

  public static Matrix of(int rows, int columns, Source source) {
    return of(rows, columns, rows, source);
  }

  /** An array that stores only its {@linkplain Value#distinctRows distinct rows}. */
  public static Matrix of(int rows, int columns, int distinctRows, Source source) {
    Scalar[] items = new Scalar[Math.multiplyExact(Math.min(rows, distinctRows), columns)];
    Arrays.setAll(items, i -> source.at(i / columns, i % columns));
    return new Matrix(rows, columns, items);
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
    return items.length / columns;
  }

  @Override
  public Scalar at(int row, int column) {
    return items[Math.min(row, distinctRows() - 1) * columns + column];
  }
}
