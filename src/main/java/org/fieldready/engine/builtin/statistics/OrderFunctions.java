package org.fieldready.engine.builtin.statistics;

import static java.util.Objects.requireNonNull;

import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.fieldready.engine.builtin.math.Operators;
import org.fieldready.engine.builtin.math.Rounding;
import org.fieldready.engine.call.AggregatedValues;
import org.fieldready.engine.call.BuiltinCall;
import org.fieldready.engine.call.Coerce;
import org.fieldready.engine.call.Ranges;
import org.fieldready.engine.call.Registry;
import org.fieldready.engine.call.Reuse;
import org.fieldready.function.value.Declined;
import org.fieldready.function.value.ErrorCode;
import org.fieldready.function.value.Matrix;
import org.fieldready.function.value.Num;
import org.fieldready.function.value.Value;

/** Ranks, percentiles, and the rarer measures of a list. */
public final class OrderFunctions {
  private OrderFunctions() {}

  public static void register(Registry functions) {
    atPlace(functions, "LARGE", Statistics::largest);
    atPlace(functions, "SMALL", Statistics::smallest);
    atPlace(functions, "PERCENTILE PERCENTILE.INC", Statistics::percentile);
    atPlace(functions, "PERCENTILE.EXC", Statistics::exclusivePercentile);
    atPlace(functions, "QUARTILE QUARTILE.INC", Statistics::quartile);
    atPlace(functions, "QUARTILE.EXC", Statistics::exclusiveQuartile);
    atPlace(functions, "TRIMMEAN", Statistics::trimmedMean);
    functions.number("RANK RANK.EQ", "value, range, [value]", call -> rank(call, false));
    functions.number("RANK.AVG", "value, range, [value]", call -> rank(call, true));
    functions.number(
        "PERCENTRANK PERCENTRANK.INC", "range, value, [value]", call -> percentRank(call, 0));
    functions.number("PERCENTRANK.EXC", "range, value, [value]", call -> percentRank(call, 1));
    functions.add("FREQUENCY", "array, array", OrderFunctions::frequency);
    functions.number("SUBTOTAL", "value, range, [range]...", Subtotals::subtotal);
    functions.number("AGGREGATE", "value, value, array, [range]...", Subtotals::aggregate);
    functions.number("MODE MODE.SNGL", "array, [array]...", call -> modes(call)[0]);
    functions.add("MODE.MULT", "array, [array]...", call -> Matrix.column(modes(call)));
    functions.number(
        "PERCENTOF",
        "range, range",
        call ->
            Operators.divide(
                Statistics.sum(AggregatedValues.numbers(call, 0)),
                Statistics.sum(AggregatedValues.numbers(call, 1))));
    TotalFunctions.ofNumbers(functions, "AVEDEV", Statistics::meanDeviation);
    TotalFunctions.ofNumbers(functions, "GEOMEAN", Statistics::geometricMean);
    TotalFunctions.ofNumbers(functions, "HARMEAN", Statistics::harmonicMean);
    TotalFunctions.ofNumbers(functions, "SKEW", Statistics::skewness);
    TotalFunctions.ofNumbers(functions, "SKEW.P", Statistics::populationSkewness);
    TotalFunctions.ofNumbers(functions, "KURT", Statistics::kurtosis);
    TotalFunctions.ofAllValues(functions, "AVERAGEA", Statistics::mean);
    TotalFunctions.ofAllValues(functions, "MINA", Statistics::min);
    TotalFunctions.ofAllValues(functions, "MAXA", Statistics::max);
    TotalFunctions.ofAllValues(functions, "VARA", Statistics::variance);
    TotalFunctions.ofAllValues(functions, "VARPA", Statistics::populationVariance);
    TotalFunctions.ofAllValues(functions, "STDEVA", Statistics::deviation);
    TotalFunctions.ofAllValues(functions, "STDEVPA", Statistics::populationDeviation);
  }

  private static void atPlace(
      Registry functions, String names, ToDoubleBiFunction<double[], Double> pick) {
    functions.number(
        names, "range, value", call -> pick.applyAsDouble(sorted(call), call.number(1)));
  }

  /** The numbers of the first argument, rising. Calls on one long list share them. */
  private static double[] sorted(BuiltinCall call) {
    Supplier<double[]> sort = () -> Statistics.sorted(AggregatedValues.numbers(call, 0));
    return Reuse.of(call.value(0), "sorted", double[].class, call.site(), sort).orElseGet(sort);
  }

  /** Unlike the other totals, MODE takes nothing but a number for a single value. */
  private static double[] modes(BuiltinCall call) {
    call.values().stream()
        .filter(Value::isSingle)
        .forEach(value -> ErrorCode.VALUE.unless(Coerce.valid(value.first()) instanceof Num));
    return Statistics.modes(AggregatedValues.numbers(call));
  }

  private static double rank(BuiltinCall call, boolean averagesTies) {
    double number = call.number(0);
    int direction = call.numberOr(2, 0) == 0 ? 1 : -1;
    int[] aheadAndTied = new int[2];
    AggregatedValues.forEach(
        call.value(1) instanceof Ranges several ? several : call.array(1),
        item -> {
          if (item instanceof Num other) {
            aheadAndTied[0] += direction * Double.compare(other.value(), number) > 0 ? 1 : 0;
            aheadAndTied[1] += other.value() == number ? 1 : 0;
          }
        });
    ErrorCode.NA.unless(aheadAndTied[1] > 0);
    return aheadAndTied[0] + (averagesTies ? (aheadAndTied[1] + 1) / 2.0 : 1);
  }

  /** {@code margin} is the number of places imagined beyond each end of the list. */
  private static double percentRank(BuiltinCall call, int margin) {
    double[] sorted = sorted(call);
    double x = call.number(1);
    int digits = call.integerOr(2, 3);
    ErrorCode.NUM.unless(digits >= 1);
    ErrorCode.NA.unless(sorted.length > 0 && x >= sorted[0] && x <= sorted[sorted.length - 1]);
    if (sorted.length == 1) {
      return 1;
    }
    int below = (int) Arrays.stream(sorted).filter(other -> other < x).count();
    double place =
        sorted[below] == x
            ? below
            : below - (sorted[below] - x) / (sorted[below] - sorted[below - 1]);
    return Rounding.round(
        (place + margin) / (sorted.length - 1 + 2 * margin), digits, RoundingMode.DOWN);
  }

  private static Value frequency(BuiltinCall call) {
    double[] bins = AggregatedValues.numbers(call, 1);
    if (bins.length == 0) {
      throw Declined.unsupported("FREQUENCY without bins");
    }
    NavigableMap<Double, Integer> places =
        new TreeMap<>(Map.of(Double.POSITIVE_INFINITY, bins.length));
    IntStream.range(0, bins.length).forEach(i -> places.putIfAbsent(bins[i], i));
    double[] counts = new double[bins.length + 1];
    for (double number : AggregatedValues.numbers(call, 0)) {
      counts[requireNonNull(places.ceilingEntry(number)).getValue()]++;
    }
    return Matrix.column(counts);
  }
}
