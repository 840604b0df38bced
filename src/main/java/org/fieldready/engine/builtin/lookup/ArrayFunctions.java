package org.fieldready.engine.builtin.lookup;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.fieldready.engine.builtin.math.MatrixFunctions;
import org.fieldready.engine.call.AggregatedValues;
import org.fieldready.engine.call.BuiltinCall;
import org.fieldready.engine.call.CallSite;
import org.fieldready.engine.call.Coerce;
import org.fieldready.engine.call.Ordering;
import org.fieldready.engine.call.Registry;
import org.fieldready.function.value.Empty;
import org.fieldready.function.value.ErrorCode;
import org.fieldready.function.value.Matrix;
import org.fieldready.function.value.Num;
import org.fieldready.function.value.Scalar;
import org.fieldready.function.value.Value;

/**
 * Functions that make, filter and reorder arrays. Each works on rows, and on columns by
 * transposing.
 */
public final class ArrayFunctions {
  private static final Comparator<Integer> UNORDERED = Comparator.comparingInt(unused -> 0);

  private ArrayFunctions() {}

  public static void register(Registry functions) {
    functions.add("SEQUENCE", "value, [value, value, value]", ArrayFunctions::sequence);
    functions.add("FILTER", "array, array, [range]", ArrayFunctions::filter);
    functions.add(
        "SORT",
        "array, [array, array, value]",
        call -> along(call.flag(3), call.array(0), table -> sort(table, call)));
    functions.add("SORTBY", "array, array, [single, array]...", ArrayFunctions::sortBy);
    functions.add(
        "UNIQUE",
        "array, [value, value]",
        call -> along(call.flag(1), call.array(0), table -> unique(table, call.flag(2))));
  }

  static Value along(boolean byColumns, Value table, UnaryOperator<Value> onRows) {
    return byColumns
        ? MatrixFunctions.transposed(onRows.apply(MatrixFunctions.transposed(table)))
        : onRows.apply(table);
  }

  static Value rows(Value table, IntStream picked) {
    int[] rows = picked.toArray();
    ErrorCode.CALC.unless(rows.length > 0);
    return Matrix.of(rows.length, table.columns(), (row, column) -> table.at(rows[row], column));
  }

  private static Value sequence(BuiltinCall call) {
    int rows = call.integerOr(0, 1);
    int columns = call.integerOr(1, 1);
    double start = call.numberOr(2, 1);
    double step = call.numberOr(3, 1);
    ErrorCode.VALUE.unless(rows >= 0 && columns >= 0);
    ErrorCode.CALC.unless(rows > 0 && columns > 0);
    return Matrix.of(
        rows, columns, (row, column) -> Num.of(start + step * (row * columns + column)));
  }

  private static Value filter(BuiltinCall call) {
    Value table = call.array(0);
    Value flags = call.array(1);
    boolean byRows = flags.columns() == 1 && flags.rows() == table.rows();
    ErrorCode.VALUE.unless(byRows || (flags.rows() == 1 && flags.columns() == table.columns()));
    int[] kept =
        IntStream.range(0, (int) flags.size()).filter(i -> Coerce.flag(flags.item(i))).toArray();
    return kept.length == 0 && call.has(2)
        ? call.value(2)
        : along(!byRows, table, source -> rows(source, Arrays.stream(kept)));
  }

  private static Value sort(Value table, BuiltinCall call) {
    double[] keys = call.has(1) ? AggregatedValues.numbers(call, 1) : new double[] {1};
    double[] directions = call.has(2) ? AggregatedValues.numbers(call, 2) : new double[] {1};
    ErrorCode.VALUE.unless(
        keys.length > 0 && (directions.length == 1 || directions.length == keys.length));
    Comparator<Integer> order = UNORDERED;
    for (int i = 0; i < keys.length; i++) {
      int column = (int) keys[i] - 1;
      ErrorCode.VALUE.unless(column >= 0 && column < table.columns());
      order = thenBy(order, row -> table.at(row, column), (int) directions[i % directions.length]);
    }
    return sorted(table, order, call.site());
  }

  private static Value sortBy(BuiltinCall call) {
    Value table = call.array(0);
    boolean byRows = call.array(1).columns() == 1 && call.array(1).rows() == table.rows();
    Comparator<Integer> order = UNORDERED;
    for (int i = 1; i < call.count(); i += 2) {
      Value key = call.array(i);
      ErrorCode.VALUE.unless(
          key.rows() == (byRows ? table.rows() : 1)
              && key.columns() == (byRows ? 1 : table.columns()));
      order = thenBy(order, key::item, call.integerOr(i + 1, 1));
    }
    Comparator<Integer> byAll = order;
    return along(!byRows, table, source -> sorted(source, byAll, call.site()));
  }

  /** Blanks come last in either direction. */
  private static Comparator<Integer> thenBy(
      Comparator<Integer> order, IntFunction<Scalar> key, int direction) {
    ErrorCode.VALUE.unless(direction == 1 || direction == -1);
    return order
        .thenComparing(row -> key.apply(row) == Empty.BLANK)
        .thenComparing((a, b) -> direction * Ordering.sort(key.apply(a), key.apply(b)));
  }

  private static Value sorted(Value table, Comparator<Integer> order, CallSite site) {
    Comparator<Integer> watched =
        (a, b) -> {
          site.checkDeadline();
          return order.compare(a, b);
        };
    return rows(
        table,
        IntStream.range(0, table.rows()).boxed().sorted(watched).mapToInt(Integer::intValue));
  }

  private static Value unique(Value table, boolean onlyOnce) {
    Value cells = Matrix.copyOf(table);
    Map<List<Scalar>, Integer> firstRows = new LinkedHashMap<>();
    Set<Integer> repeated = new HashSet<>();
    for (int i = 0; i < Math.min(cells.rows(), cells.distinctRows() + 1); i++) {
      int row = i;
      Integer first =
          firstRows.putIfAbsent(
              IntStream.range(0, cells.columns())
                  .mapToObj(column -> Ordering.key(cells.at(row, column)))
                  .toList(),
              row);
      if (first != null && onlyOnce) {
        repeated.add(first);
      }
    }
    return rows(
        cells,
        firstRows.values().stream()
            .filter(row -> !repeated.contains(row))
            .mapToInt(Integer::intValue));
  }
}
