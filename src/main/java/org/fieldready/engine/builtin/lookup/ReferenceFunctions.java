package org.fieldready.engine.builtin.lookup;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fieldready.engine.call.BuiltinCall;
import org.fieldready.engine.call.Range;
import org.fieldready.engine.call.Ranges;
import org.fieldready.engine.call.Registry;
import org.fieldready.function.value.Bool;
import org.fieldready.function.value.Declined;
import org.fieldready.function.value.ErrorCode;
import org.fieldready.function.value.Matrix;
import org.fieldready.function.value.Num;
import org.fieldready.function.value.Scalar;
import org.fieldready.function.value.Value;
import org.fieldready.workbook.Formula;
import org.fieldready.workbook.formula.Area;

/** Functions that make references, or ask about them. */
public final class ReferenceFunctions {
  private ReferenceFunctions() {}

  public static void register(Registry functions) {
    functions.add("INDEX", "array, value, [value, value]", ReferenceFunctions::index);
    functions.add("OFFSET", "range, single, single, [single, single]", ReferenceFunctions::offset);
    functions.add("INDIRECT", "single, [single]", ReferenceFunctions::indirect);
    functions.add("ROW", "[range]", ReferenceFunctions::rowNumbers);
    functions.add("COLUMN", "[range]", ReferenceFunctions::columnNumbers);
    functions.number("ROWS", "array", call -> call.array(0).rows());
    functions.number("COLUMNS", "array", call -> call.array(0).columns());
    functions.flag("ISREF", "range", call -> Ranges.areCells(call.value(0)));
    functions.add(
        "ISFORMULA",
        "single",
        call -> eachFormula(call.range(0), formula -> Bool.of(formula.isPresent())));
    functions.text("ADDRESS", "value, value, [value, value, value]", ReferenceText::address);
    functions.number("AREAS", "range", call -> call.ranges(0).size());
    functions.number("SHEET", "[range]", ReferenceFunctions::sheetNumber);
    functions.number(
        "SHEETS",
        "[range]",
        call ->
            call.has(0)
                ? (double) call.ranges(0).stream().map(Range::view).distinct().count()
                : call.site().book().sheets().size());
    functions.add("HYPERLINK", "value, [value]", call -> call.valid(call.count() - 1));
    functions.add(
        "SINGLE",
        "range",
        call ->
            call.value(0) instanceof Range range
                ? range.intersect(call.site().area())
                : call.scalar(0));
    functions.add("ANCHORARRAY", "range", ReferenceFunctions::spill);
  }

  /** Part of a range, as a range, or of an array. */
  static Value slice(Value source, int top, int left, int rows, int columns) {
    if (source instanceof Range range) {
      return range.offset(top, left, rows, columns);
    }
    return Matrix.of(
            rows,
            columns,
            Math.max(1, source.distinctRows() - top),
            (row, column) -> source.at(top + row, left + column))
        .simplified();
  }

  private static Value index(BuiltinCall call) {
    List<? extends Value> areas =
        call.value(0) instanceof Ranges several ? several.parts() : List.of(call.array(0));
    int area = call.integerOr(3, 1);
    ErrorCode.VALUE.unless(area >= 1 && call.number(1) >= 0 && call.number(2) >= 0);
    ErrorCode.REF.unless(area <= areas.size());
    Value source = areas.get(area - 1);
    boolean alongRow = call.count() == 2 && source.rows() == 1;
    int row = alongRow ? 0 : call.integer(1);
    int column = call.integer(alongRow ? 1 : 2);
    ErrorCode.REF.unless(row <= source.rows() && column <= source.columns());
    ErrorCode.REF.unless(
        call.count() > 2
            || !(source instanceof Range)
            || source.rows() == 1
            || source.columns() == 1);
    return slice(
        source,
        Math.max(0, row - 1),
        Math.max(0, column - 1),
        row == 0 ? source.rows() : 1,
        column == 0 ? source.columns() : 1);
  }

  private static Value offset(BuiltinCall call) {
    requireSingles(call.valuesFrom(1));
    Range base = call.range(0).requireOwn();
    int rows = extent(call.numberOr(3, base.rows()));
    int columns = extent(call.numberOr(4, base.columns()));
    ErrorCode.REF.unless(
        IntStream.of(call.integer(1), call.integer(2), rows, columns)
            .allMatch(n -> Math.abs((long) n) <= Area.MAX_ROWS));
    // A negative size reaches up or left from the moved corner.
    return base.offset(
        call.integer(1) + Math.min(0, rows + 1),
        call.integer(2) + Math.min(0, columns + 1),
        Math.abs(rows),
        Math.abs(columns));
  }

  private static int extent(double size) {
    return size > 0 && size < 1 ? 1 : (int) size;
  }

  private static Value indirect(BuiltinCall call) {
    requireSingles(call.values());
    String text = call.text(0);
    return call.site()
        .resolve(call.flagOr(1, true) ? text : ReferenceText.fromR1C1(text, call.site().area()));
  }

  private static double sheetNumber(BuiltinCall call) {
    if (!call.has(0)) {
      return call.site().sheetIndex() + 1;
    }
    String name =
        Ranges.areCells(call.value(0))
            ? call.ranges(0).get(0).requireOwn().view().sheet().name()
            : call.text(0);
    int index = call.site().book().sheetIndex(name);
    ErrorCode.NA.unless(index >= 0);
    return index + 1;
  }

  /**
   * An answer for each cell, from the formula that is written in it. A spill has one only at its
   * corner.
   */
  public static Value eachFormula(Range range, Function<Optional<Formula>, Scalar> answer) {
    return Matrix.of(
            range.rows(),
            range.columns(),
            range.distinctRows(),
            (row, column) -> {
              Range cell = range.offset(row, column, 1, 1);
              return answer.apply(
                  formulaIn(cell)
                      .filter(
                          formula ->
                              formula.kind() != Formula.Kind.SPILL
                                  || cell.area().contains(formula.row(), formula.column())));
            })
        .simplified();
  }

  private static Value rowNumbers(BuiltinCall call) {
    Area area = call.has(0) ? call.range(0).area() : call.site().area();
    return Matrix.of(
            call.isInArray() ? area.rows() : 1, 1, (row, column) -> Num.of(area.top() + row + 1))
        .simplified();
  }

  private static Value columnNumbers(BuiltinCall call) {
    Area area = call.has(0) ? call.range(0).area() : call.site().area();
    return Matrix.of(
            1,
            call.isInArray() ? area.columns() : 1,
            (row, column) -> Num.of(area.left() + column + 1))
        .simplified();
  }

  private static Value spill(BuiltinCall call) {
    Range anchor = call.range(0);
    Formula formula = formulaIn(anchor).orElseThrow(ErrorCode.REF::raise);
    ErrorCode.REF.unless(
        formula.row() == anchor.area().top() && formula.column() == anchor.area().left());
    return new Range(anchor.view(), formula.area());
  }

  private static Optional<Formula> formulaIn(Range range) {
    return range.requireOwn().view().sheet().formulaAt(range.area().top(), range.area().left());
  }

  private static void requireSingles(List<Value> values) {
    if (!values.stream().allMatch(Value::isSingle)) {
      throw Declined.unsupported("an array of references");
    }
  }
}
