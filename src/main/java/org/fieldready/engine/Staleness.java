package org.fieldready.engine;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.util.Precision;
import org.fieldready.function.value.Bool;
import org.fieldready.function.value.Matrix;
import org.fieldready.function.value.Num;
import org.fieldready.function.value.Scalar;
import org.fieldready.workbook.Worksheet;
import org.fieldready.workbook.formula.Area;

/** Tells a stored result that is out of date from one that differs only by rounding. */
final class Staleness {
  private static final double STALE_BEYOND = 1e-9;

  /** By the index of the sheet, the numbers of the formulas whose stored results stand. */
  private final Map<Integer, BitSet> accepted = new HashMap<>();

  static boolean agree(Scalar stored, Scalar calculated) {
    if (stored instanceof Num a && calculated instanceof Num b) {
      return Precision.equalsWithRelativeTolerance(a.value(), b.value(), STALE_BEYOND);
    }
    // LibreOffice stores TRUE as 1 where the cell has a number format, and 1 as TRUE where it has a
    // logical one.
    return stored.equals(calculated)
        || isFlagAsNumber(stored, calculated)
        || isFlagAsNumber(calculated, stored);
  }

  /**
   * Accepts the stored results that differ by {@link RoundingNoise} alone. True if there were any:
   * what reads them must then be calculated again, from the values that its own stored result came
   * from.
   */
  boolean acceptNoise(Calculation done) {
    boolean found = false;
    for (LiveSheet sheet : done.sheets()) {
      for (int number = 0; number < sheet.formulaCount(); number++) {
        if (differsByNoise(done, sheet.task(number))) {
          accepted.computeIfAbsent(sheet.index(), unused -> new BitSet()).set(number);
          found = true;
        }
      }
    }
    return found;
  }

  /** Gives a calculation the accepted results before it begins. */
  void seed(Calculation next) {
    accepted.forEach(
        (index, numbers) ->
            numbers.stream().forEach(number -> keepStored(next.sheet(index).task(number))));
  }

  private static void keepStored(FormulaTask task) {
    Area area = task.formula.area();
    Worksheet sheet = task.sheet.sheet();
    task.complete(
        Matrix.of(
            area.rows(),
            area.columns(),
            (row, column) -> sheet.stored(area.top() + row, area.left() + column)));
    task.sheet.keep(task);
  }

  private static boolean differsByNoise(Calculation done, FormulaTask task) {
    if (task.result == null || task.refusal != null) {
      return false;
    }
    Area area = task.formula.area();
    boolean differs = false;
    for (int row = area.top(); row <= area.bottom(); row++) {
      for (int column = area.left(); column <= area.right(); column++) {
        Scalar stored = task.sheet.sheet().stored(row, column);
        Scalar calculated = task.at(row, column);
        if (!agree(stored, calculated)) {
          double gap = gap(stored, calculated);
          if (gap > RoundingNoise.MOST || gap > RoundingNoise.at(done, task.sheet, row, column)) {
            return false;
          }
          differs = true;
        }
      }
    }
    return differs;
  }

  private static double gap(Scalar stored, Scalar calculated) {
    return stored instanceof Num a && calculated instanceof Num b
        ? Math.abs(a.value() - b.value())
        : Double.POSITIVE_INFINITY;
  }

  private static boolean isFlagAsNumber(Scalar number, Scalar value) {
    return value instanceof Bool flag && number.equals(Num.of(flag.isTrue() ? 1 : 0));
  }
}
