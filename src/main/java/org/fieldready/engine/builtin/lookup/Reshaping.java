package org.fieldready.engine.builtin.lookup;

import static org.fieldready.engine.builtin.lookup.ArrayFunctions.along;
import static org.fieldready.engine.builtin.lookup.ArrayFunctions.rows;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.fieldready.engine.builtin.math.MatrixFunctions;
import org.fieldready.engine.call.AggregatedValues;
import org.fieldready.engine.call.BuiltinCall;
import org.fieldready.engine.call.Registry;
import org.fieldready.function.value.Declined;
import org.fieldready.function.value.Empty;
import org.fieldready.function.value.ErrorCode;
import org.fieldready.function.value.ErrorValue;
import org.fieldready.function.value.Matrix;
import org.fieldready.function.value.Scalar;
import org.fieldready.function.value.Value;
import org.fieldready.workbook.formula.Area;

/** Functions that cut, join and refold arrays. */
public final class Reshaping {
  private static final int LEADING = 1;
  private static final int TRAILING = 2;
  private static final int BOTH_ENDS = 3;

  private Reshaping() {}

  public static void register(Registry functions) {
    functions.add("TAKE", "array, value, [value]", call -> cut(call, Reshaping::taken));
    functions.add("DROP", "array, value, [value]", call -> cut(call, Reshaping::undropped));
    functions.add("CHOOSEROWS", "array, array, [array]...", call -> choose(call.array(0), call));
    functions.add(
        "CHOOSECOLS",
        "array, array, [array]...",
        call -> along(true, call.array(0), table -> choose(table, call)));
    functions.add("VSTACK", "array, [array]...", call -> stack(call.values()));
    functions.add(
        "HSTACK",
        "array, [array]...",
        call ->
            MatrixFunctions.transposed(
                stack(call.values().stream().map(MatrixFunctions::transposed).toList())));
    functions.add("TOCOL", "array, [value, value]", Reshaping::flatten);
    functions.add(
        "TOROW", "array, [value, value]", call -> MatrixFunctions.transposed(flatten(call)));
    functions.add("WRAPROWS", "array, value, [single]", Reshaping::wrap);
    functions.add(
        "WRAPCOLS", "array, value, [single]", call -> MatrixFunctions.transposed(wrap(call)));
    functions.add("EXPAND", "array, value, [value, single]", Reshaping::expand);
    functions.add(
        "TRIMRANGE",
        "array, [value, value]",
        call -> trim(call, call.integerOr(1, BOTH_ENDS), call.integerOr(2, BOTH_ENDS)));
    // Files store A1.:B9, A1:.B9 and A1.:.B9 as these calls.
    functions.add("_TRO_LEADING", "array", call -> trim(call, LEADING, LEADING));
    functions.add("_TRO_TRAILING", "array", call -> trim(call, TRAILING, TRAILING));
    functions.add("_TRO_ALL", "array", call -> trim(call, BOTH_ENDS, BOTH_ENDS));
  }

  /** A run of rows or of columns. */
  private record Run(int start, int length) {}

  private static Value cut(BuiltinCall call, BiFunction<Integer, Integer, Run> pick) {
    Value table = call.array(0);
    Run rows = call.has(1) ? pick.apply(table.rows(), call.integer(1)) : new Run(0, table.rows());
    Run columns =
        call.has(2) ? pick.apply(table.columns(), call.integer(2)) : new Run(0, table.columns());
    ErrorCode.CALC.unless(rows.length > 0 && columns.length > 0);
    return ReferenceFunctions.slice(table, rows.start, columns.start, rows.length, columns.length);
  }

  private static Run taken(int size, int count) {
    int length = (int) Math.min(size, Math.abs((long) count));
    return new Run(count < 0 ? size - length : 0, length);
  }

  private static Run undropped(int size, int count) {
    return new Run(Math.max(0, count), size - taken(size, count).length);
  }

  private static Value choose(Value table, BuiltinCall call) {
    return rows(
        table,
        Arrays.stream(AggregatedValues.numbers(call.valuesFrom(1), call.site().dates()))
            .mapToInt(
                number -> {
                  int row = number < 0 ? table.rows() + (int) number : (int) number - 1;
                  ErrorCode.VALUE.unless(row >= 0 && row < table.rows());
                  return row;
                }));
  }

  private static Value stack(List<Value> tables) {
    NavigableMap<Integer, Value> byTop = new TreeMap<>();
    int height = 0;
    for (Value table : tables) {
      byTop.put(height, table);
      height += table.rows();
    }
    return Matrix.of(
        height,
        tables.stream().mapToInt(Value::columns).max().orElseThrow(),
        (row, column) -> {
          Map.Entry<Integer, Value> part = Objects.requireNonNull(byTop.floorEntry(row));
          return column < part.getValue().columns()
              ? part.getValue().at(row - part.getKey(), column)
              : ErrorCode.NA.value();
        });
  }

  private static Value flatten(BuiltinCall call) {
    int skips = call.integer(1);
    ErrorCode.VALUE.unless(skips >= 0 && skips <= 3);
    Value source = call.flag(2) ? MatrixFunctions.transposed(call.array(0)) : call.array(0);
    Value column =
        Matrix.of(
            (int) Math.min(Integer.MAX_VALUE, source.size()), 1, (row, unused) -> source.item(row));
    return rows(
        column,
        IntStream.range(0, column.rows())
            .filter(
                i ->
                    column.item(i) == Empty.BLANK
                        ? (skips & 1) == 0
                        : !(column.item(i) instanceof ErrorValue) || (skips & 2) == 0));
  }

  private static Value wrap(BuiltinCall call) {
    Value list = call.array(0);
    int width = call.integer(1);
    ErrorCode.VALUE.unless(list.rows() == 1 || list.columns() == 1);
    ErrorCode.NUM.unless(width >= 1);
    Scalar padding = padding(call, 2);
    return Matrix.of(
        (int) ((list.size() + width - 1) / width),
        width,
        (row, column) ->
            row * width + column < list.size() ? list.item(row * width + column) : padding);
  }

  private static Value expand(BuiltinCall call) {
    Value table = call.array(0);
    int rows = call.integerOr(1, table.rows());
    int columns = call.integerOr(2, table.columns());
    ErrorCode.VALUE.unless(rows >= table.rows() && columns >= table.columns());
    Scalar padding = padding(call, 3);
    return Matrix.of(
        rows,
        columns,
        (row, column) ->
            row < table.rows() && column < table.columns() ? table.at(row, column) : padding);
  }

  private static Scalar padding(BuiltinCall call, int index) {
    return call.has(index) ? call.scalar(index) : ErrorCode.NA.value();
  }

  private static Value trim(BuiltinCall call, int rowEnds, int columnEnds) {
    ErrorCode.VALUE.unless(
        Math.min(rowEnds, columnEnds) >= 0 && Math.max(rowEnds, columnEnds) <= BOTH_ENDS);
    Value table = call.array(0);
    Area filled = null;
    for (int row = 0, height = AggregatedValues.filledRows(table); row < height; row++) {
      call.site().checkDeadline();
      for (int column = 0; column < table.columns(); column++) {
        if (table.at(row, column) != Empty.BLANK) {
          filled = filled == null ? Area.cell(row, column) : filled.span(Area.cell(row, column));
        }
      }
    }
    if (filled == null) {
      throw Declined.unsupported("the trimming of a range that is all empty");
    }
    Run rows = kept(table.rows(), filled.top(), filled.bottom(), rowEnds);
    Run columns = kept(table.columns(), filled.left(), filled.right(), columnEnds);
    return ReferenceFunctions.slice(table, rows.start, columns.start, rows.length, columns.length);
  }

  private static Run kept(int size, int firstFilled, int lastFilled, int ends) {
    int start = (ends & LEADING) == 0 ? 0 : firstFilled;
    return new Run(start, ((ends & TRAILING) == 0 ? size : lastFilled + 1) - start);
  }
}
