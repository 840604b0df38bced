package org.fieldready.engine.builtin.statistics;

import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.MathArrays;
import org.fieldready.engine.call.AggregatedValues;
import org.fieldready.engine.call.BuiltinCall;
import org.fieldready.engine.call.Coerce;
import org.fieldready.engine.call.Registry;
import org.fieldready.engine.call.TypedText;
import org.fieldready.function.value.ErrorCode;
import org.fieldready.function.value.ErrorValue;
import org.fieldready.function.value.Matrix;
import org.fieldready.function.value.Num;
import org.fieldready.function.value.Scalar;
import org.fieldready.function.value.Text;
import org.fieldready.function.value.Value;

/** Functions that make one number of any amount of them. */
public final class TotalFunctions {
  private static final String LIST = "range, [range]...";

  private TotalFunctions() {}

  public static void register(Registry functions) {
    ofNumbers(functions, "SUM", Statistics::sum);
    ofNumbers(functions, "PRODUCT", Statistics::product);
    ofNumbers(
        functions, "SUMSQ", numbers -> Statistics.sum(MathArrays.ebeMultiply(numbers, numbers)));
    ofNumbers(functions, "MIN", Statistics::min);
    ofNumbers(functions, "MAX", Statistics::max);
    ofNumbers(functions, "AVERAGE", Statistics::mean);
    ofNumbers(functions, "MEDIAN", Statistics::median);
    ofNumbers(functions, "VAR VAR.S", Statistics::variance);
    ofNumbers(functions, "VARP VAR.P", Statistics::populationVariance);
    ofNumbers(functions, "STDEV STDEV.S", Statistics::deviation);
    ofNumbers(functions, "STDEVP STDEV.P", Statistics::populationDeviation);
    ofNumbers(functions, "DEVSQ", Statistics::squaredDeviations);
    functions.number("COUNT", LIST, TotalFunctions::countNumbers);
    functions.number(
        "COUNTA",
        LIST,
        call -> call.values().stream().mapToDouble(value -> count(value, item -> true)).sum());
    functions.number(
        "COUNTBLANK",
        "range",
        call -> call.range(0).size() - count(call.value(0), item -> !item.equals(Text.EMPTY)));
    functions.number("SUMPRODUCT", "array, [array]...", TotalFunctions::sumProduct);
  }

  static void ofNumbers(Registry functions, String names, ToDoubleFunction<double[]> measure) {
    functions.number(names, LIST, call -> measure.applyAsDouble(AggregatedValues.numbers(call)));
  }

  static void ofAllValues(Registry functions, String names, ToDoubleFunction<double[]> measure) {
    functions.number(
        names, LIST, call -> measure.applyAsDouble(AggregatedValues.allAsNumbers(call)));
  }

  private static double countNumbers(BuiltinCall call) {
    double count = 0;
    for (Value argument : call.values()) {
      if (argument instanceof Text text) {
        count += TypedText.number(text.value(), call.site().dates()).isPresent() ? 1 : 0;
      } else {
        boolean isDirect = argument instanceof Scalar;
        count +=
            count(argument, item -> isDirect ? !(item instanceof ErrorValue) : item instanceof Num);
      }
    }
    return count;
  }

  private static double count(Value value, Predicate<Scalar> test) {
    long[] count = {0};
    AggregatedValues.forEach(value, item -> count[0] += test.test(item) ? 1 : 0);
    return (double) count[0];
  }

  private static double sumProduct(BuiltinCall call) {
    Value first = call.array(0);
    int distinct = 1;
    for (int i = 0; i < call.count(); i++) {
      Value factor = call.array(i);
      ErrorCode.VALUE.unless(factor.rows() == first.rows() && factor.columns() == first.columns());
      ErrorCode.VALUE.unless(!factor.isSingle() || !(Coerce.valid(factor.first()) instanceof Text));
      distinct = Math.max(distinct, factor.distinctRows());
    }
    if ((long) distinct * first.columns() > Matrix.MAX_ITEMS) {
      throw Matrix.tooLarge();
    }
    Value[] factors = call.values().toArray(Value[]::new);
    int columns = first.columns();
    double sum = 0;
    for (int row = 0; row < distinct; row++) {
      int repeats = row == distinct - 1 ? first.rows() - row : 1;
      for (int column = 0; column < columns; column++) {
        sum += repeats * product(factors, row, column);
      }
    }
    return sum;
  }

  private static double product(Value[] factors, int row, int column) {
    double product = 1;
    for (Value factor : factors) {
      product *= Coerce.valid(factor.at(row, column)) instanceof Num number ? number.value() : 0;
    }
    return product;
  }
}
