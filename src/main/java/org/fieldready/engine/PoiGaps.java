package org.fieldready.engine;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.apache.poi.ss.formula.eval.FunctionEval;
import org.apache.poi.ss.formula.eval.NotImplementedException;
import org.apache.poi.ss.formula.eval.NotImplementedFunctionException;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.fieldready.engine.builtin.Builtins;
import org.fieldready.engine.call.Builtin;
import org.fieldready.engine.call.CallSite;
import org.fieldready.function.value.Declined;
import org.fieldready.function.value.Value;
import org.fieldready.workbook.Book;
import org.fieldready.workbook.Limits;
import org.fieldready.workbook.Worksheet;
import org.fieldready.workbook.formula.Area;

/**
 * Gives POI the few of Excel's functions that it lacks and the studies need. A tool pack cannot
 * supply those, so they are registered for the whole JVM, unless a program has already done so.
 */
public final class PoiGaps {
  private static final List<String> NEEDED = List.of("N", "TINV", "FINV", "CHIDIST");

  private PoiGaps() {}

  public static synchronized void fill() {
    Collection<String> lacking = FunctionEval.getNotSupportedFunctionNames();
    for (String name : NEEDED) {
      if (lacking.contains(name)) {
        Builtin function = Builtins.find(name).orElseThrow();
        FunctionEval.registerFunction(
            name, (arguments, row, column) -> call(name, function, arguments));
      }
    }
  }

  /**
   * POI does not say whether a range means all its cells or one, so only single values are taken.
   */
  private static ValueEval call(String name, Builtin function, ValueEval[] arguments) {
    Value[] values = Arrays.stream(arguments).map(PoiValues::value).toArray(Value[]::new);
    try {
      if (Arrays.stream(values).allMatch(Value::isSingle)) {
        return PoiValues.eval(function.invoke(values, nowhere(), false).first());
      }
    } catch (Declined e) {
      throw new NotImplementedFunctionException(name, new NotImplementedException(e.getMessage()));
    }
    throw new NotImplementedFunctionException(name);
  }

  /** None of these functions looks at its workbook. */
  private static CallSite nowhere() {
    Calculation empty =
        new Calculation(Book.of(new Worksheet("")), false, new Deadline(Limits.TIME));
    return new FormulaContext(empty, empty.sheet(0), Area.cell(0, 0));
  }
}
