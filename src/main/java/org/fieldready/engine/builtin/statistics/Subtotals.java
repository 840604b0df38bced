package org.fieldready.engine.builtin.statistics;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.fieldready.engine.call.AggregatedValues;
import org.fieldready.engine.call.BuiltinCall;
import org.fieldready.engine.call.Range;
import org.fieldready.engine.call.Ranges;
import org.fieldready.function.value.Declined;
import org.fieldready.function.value.Empty;
import org.fieldready.function.value.ErrorCode;
import org.fieldready.function.value.ErrorValue;
import org.fieldready.function.value.Matrix;
import org.fieldready.function.value.Num;
import org.fieldready.function.value.Scalar;
import org.fieldready.function.value.Value;
import org.fieldready.workbook.Formula;
import org.fieldready.workbook.Worksheet;
import org.fieldready.workbook.formula.Area;
import org.fieldready.workbook.formula.Lexer;
import org.fieldready.workbook.formula.Token;

/** SUBTOTAL and AGGREGATE: totals that leave out hidden rows, errors and other such totals. */
final class Subtotals {
  private static final int COUNT = 2;
  private static final int COUNTA = 3;
  private static final int LAST_SUBTOTAL = 11;
  private static final List<ToDoubleFunction<double[]>> MEASURES =
      List.of(
          Statistics::mean,
          all -> all.length,
          all -> all.length,
          Statistics::max,
          Statistics::min,
          Statistics::product,
          Statistics::deviation,
          Statistics::populationDeviation,
          Statistics::sum,
          Statistics::variance,
          Statistics::populationVariance,
          Statistics::median,
          Statistics::mode);
  private static final List<ToDoubleBiFunction<double[], Double>> PLACES =
      List.of(
          Statistics::largest,
          Statistics::smallest,
          Statistics::percentile,
          Statistics::quartile,
          Statistics::exclusivePercentile,
          Statistics::exclusiveQuartile);

  private final int code;
  private final Predicate<Worksheet> skipsHiddenRows;
  private final boolean skipsTotals;
  private final boolean skipsErrors;
  private final DoubleStream.Builder numbers = DoubleStream.builder();

  private Subtotals(
      int code, Predicate<Worksheet> skipsHiddenRows, boolean skipsTotals, boolean skipsErrors) {
    this.code = code;
    this.skipsHiddenRows = skipsHiddenRows;
    this.skipsTotals = skipsTotals;
    this.skipsErrors = skipsErrors;
  }

  static double subtotal(BuiltinCall call) {
    boolean skipsHidden = call.integer(0) > 100;
    int code = call.integer(0) - (skipsHidden ? 100 : 0);
    ErrorCode.VALUE.unless(code >= 1 && code <= LAST_SUBTOTAL);
    Subtotals total = new Subtotals(code, sheet -> skipsHidden || sheet.isFiltered(), true, false);
    return MEASURES.get(code - 1).applyAsDouble(total.read(call.valuesFrom(1)));
  }

  static double aggregate(BuiltinCall call) {
    int code = call.integer(0);
    int options = call.integer(1);
    ErrorCode.VALUE.unless(
        code >= 1 && code <= MEASURES.size() + PLACES.size() && options >= 0 && options <= 7);
    Subtotals total =
        new Subtotals(code, sheet -> (options & 1) != 0, options < 4, (options & 2) != 0);
    if (code <= MEASURES.size()) {
      ErrorCode.VALUE.unless(
          call.valuesFrom(2).stream()
              .allMatch(value -> value instanceof Scalar || Ranges.areCells(value)));
      return MEASURES.get(code - 1).applyAsDouble(total.read(call.valuesFrom(2)));
    }
    ErrorCode.VALUE.unless(call.count() == 4);
    if (!call.value(3).isSingle()) {
      throw Declined.unsupported("AGGREGATE for several places at once");
    }
    return PLACES
        .get(code - MEASURES.size() - 1)
        .applyAsDouble(Statistics.sorted(total.read(List.of(call.value(2)))), call.number(3));
  }

  private double[] read(List<Value> arguments) {
    for (Value argument : arguments) {
      for (Value part : Ranges.partsOf(argument)) {
        AggregatedValues.forEach(part instanceof Range range ? shown(range) : part, this::add);
      }
    }
    return numbers.build().toArray();
  }

  private Value shown(Range range) {
    Worksheet sheet = range.requireOwn().view().sheet();
    Area area = range.area();
    return Matrix.of(
        range.distinctRows(),
        range.columns(),
        (row, column) -> {
          boolean hidden = sheet.isHidden(area.top() + row) && skipsHiddenRows.test(sheet);
          boolean total =
              skipsTotals
                  && sheet
                      .formulaAt(area.top() + row, area.left() + column)
                      .filter(Subtotals::isTotal)
                      .isPresent();
          return hidden || total ? Empty.BLANK : range.at(row, column);
        });
  }

  private void add(Scalar item) {
    if (item instanceof Num number) {
      numbers.add(number.value());
    } else if (item instanceof ErrorValue error
        && !skipsErrors
        && code != COUNT
        && code != COUNTA) {
      throw error.raise();
    } else if (code == COUNTA && !(skipsErrors && item instanceof ErrorValue)) {
      numbers.add(0);
    }
  }

  private static boolean isTotal(Formula formula) {
    return Lexer.tokens(formula.text()).stream()
        .anyMatch(
            token ->
                token.kind() == Token.Kind.FUNCTION
                    && Set.of("SUBTOTAL", "AGGREGATE").contains(token.functionName()));
  }
}
