package org.fieldready.engine.call;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fieldready.function.value.Bool;
import org.fieldready.function.value.Empty;
import org.fieldready.function.value.ErrorCode;
import org.fieldready.function.value.Matrix;
import org.fieldready.function.value.Num;
import org.fieldready.function.value.Scalar;
import org.fieldready.function.value.Value;
import org.fieldready.workbook.Dates;

/** What totals and statistics take from their arguments. */
public final class AggregatedValues {
  private AggregatedValues() {}

  /** Visits all that is not blank, along the rows. */
  public static void forEach(Value value, Consumer<Scalar> visitor) {
    for (Value part : Ranges.partsOf(value)) {
      int rows = filledRows(part);
      int columns = filledColumns(part);
      if ((long) rows * columns > 10L * Matrix.MAX_ITEMS) {
        throw Matrix.tooLarge();
      }
      for (int row = 0; row < rows; row++) {
        for (int column = 0; column < columns; column++) {
          Scalar item = part.at(row, column);
          if (item != Empty.BLANK) {
            visitor.accept(item);
          }
        }
      }
    }
  }

  /** The numbers in ranges and arrays, and whatever was given directly, as a number. */
  public static double[] numbers(List<Value> arguments, Dates dates) {
    return collect(arguments, dates, false);
  }

  public static double[] numbers(BuiltinCall call) {
    return numbers(call.values(), call.site().dates());
  }

  public static double[] numbers(BuiltinCall call, int index) {
    return numbers(List.of(call.value(index)), call.site().dates());
  }

  /** As the functions that end in A count: text in a cell is 0, and TRUE is 1. */
  public static double[] allAsNumbers(BuiltinCall call) {
    return collect(call.values(), call.site().dates(), true);
  }

  /** Every value in its place, a blank as 0. Text or a logical value gives the error. */
  public static double[] numbersOnly(Value value, ErrorCode otherwise) {
    Value items = Matrix.of(value.rows(), value.columns(), value::at);
    double[] numbers = new double[(int) items.size()];
    for (int i = 0; i < numbers.length; i++) {
      if (Coerce.valid(items.item(i)) instanceof Num number) {
        numbers[i] = number.value();
      } else {
        otherwise.unless(items.item(i) instanceof Empty);
      }
    }
    return numbers;
  }

  public static boolean hasBlank(Value value) {
    long[] filled = {0};
    forEach(value, item -> filled[0]++);
    return filled[0] < value.size();
  }

  /** How many rows hold anything: the blank foot of a whole column is left out. */
  public static int filledRows(Value value) {
    int distinct = value.distinctRows();
    if (distinct == value.rows() || value instanceof Range) {
      return distinct;
    }
    boolean blankFoot =
        IntStream.range(0, value.columns())
            .allMatch(column -> value.at(distinct - 1, column) == Empty.BLANK);
    return blankFoot ? distinct : value.rows();
  }

  private static int filledColumns(Value value) {
    return value instanceof Range range
        ? Math.min(range.columns(), range.view().sheet().width() - range.area().left())
        : value.columns();
  }

  private static double[] collect(List<Value> arguments, Dates dates, boolean countsAll) {
    DoubleStream.Builder numbers = DoubleStream.builder();
    for (Value argument : arguments) {
      if (argument instanceof Scalar scalar && scalar != Empty.BLANK) {
        numbers.add(Coerce.number(scalar, dates));
        continue;
      }
      forEach(
          argument,
          item -> {
            if (Coerce.valid(item) instanceof Num number) {
              numbers.add(number.value());
            } else if (countsAll && Ranges.areCells(argument)) {
              numbers.add(item == Bool.TRUE ? 1 : 0);
            }
          });
    }
    return numbers.build().toArray();
  }
}
