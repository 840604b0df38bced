package org.fieldready.engine;

import java.util.stream.IntStream;
import org.apache.poi.ss.formula.CacheAreaEval;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.MissingArgEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.RefEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.usermodel.FormulaError;
import org.fieldready.function.value.Bool;
import org.fieldready.function.value.Empty;
import org.fieldready.function.value.ErrorCode;
import org.fieldready.function.value.ErrorValue;
import org.fieldready.function.value.Matrix;
import org.fieldready.function.value.Num;
import org.fieldready.function.value.Scalar;
import org.fieldready.function.value.Text;
import org.fieldready.function.value.Value;

/** Converts between our values and POI's. */
final class PoiValues {
  private PoiValues() {}

  static Value value(ValueEval eval) {
    if (eval instanceof AreaEval area) {
      return Matrix.of(
          area.getHeight(),
          area.getWidth(),
          (row, column) -> scalar(area.getRelativeValue(row, column)));
    }
    return scalar(eval);
  }

  static Scalar scalar(ValueEval eval) {
    if (eval instanceof NumberEval number) {
      return Num.of(number.getNumberValue());
    }
    if (eval instanceof StringEval text) {
      return new Text(text.getStringValue());
    }
    if (eval instanceof BoolEval flag) {
      return Bool.of(flag.getBooleanValue());
    }
    if (eval instanceof ErrorEval error) {
      return ErrorCode.parse(error.getErrorString()).orElse(ErrorCode.VALUE).value();
    }
    if (eval instanceof RefEval cell && cell.getNumberOfSheets() == 1) {
      return scalar(cell.getInnerValueEval(cell.getFirstSheetIndex()));
    }
    return eval instanceof MissingArgEval
        ? Empty.OMITTED
        : eval instanceof BlankEval ? Empty.BLANK : ErrorCode.VALUE.value();
  }

  static ValueEval eval(Scalar value) {
    if (value instanceof Num number) {
      return new NumberEval(number.value());
    }
    if (value instanceof Text text) {
      return new StringEval(text.value());
    }
    if (value instanceof Bool flag) {
      return BoolEval.valueOf(flag.isTrue());
    }
    if (value instanceof ErrorValue error) {
      return ErrorEval.valueOf(FormulaError.forString(error.code().text()).getCode());
    }
    return BlankEval.instance;
  }

  /** An array as POI holds it, with its corner at a cell. */
  static ValueEval area(Value value, int top, int left) {
    ValueEval[] items =
        IntStream.range(0, (int) value.size())
            .mapToObj(i -> eval(value.item(i)))
            .toArray(ValueEval[]::new);
    return new CacheAreaEval(top, left, top + value.rows() - 1, left + value.columns() - 1, items);
  }
}
