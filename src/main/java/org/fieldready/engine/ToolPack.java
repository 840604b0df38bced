package org.fieldready.engine;

import java.util.Arrays;
import org.apache.poi.ss.formula.EvaluationCell;
import org.apache.poi.ss.formula.OperationEvaluationContext;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.functions.ArrayMode;
import org.apache.poi.ss.formula.functions.FreeRefFunction;
import org.apache.poi.ss.formula.udf.UDFFinder;
import org.fieldready.function.Catalog;
import org.fieldready.function.WorksheetFunction;
import org.fieldready.function.value.Declined;
import org.fieldready.function.value.Matrix;
import org.fieldready.function.value.Scalar;
import org.fieldready.function.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * Our functions for POI's own evaluator, in a workbook that someone else has opened.
 *
 * <p>It leaves the built-ins that POI lacks to {@link PoiGaps}. POI takes those only once and for
 * the whole JVM, so a program could not register its own; and their lack is what stops POI on older
 * templates, which it would get wrong.
 */
public final class ToolPack implements UDFFinder {
  @Override
  public @Nullable FreeRefFunction findFunction(String name) {
    return Catalog.find(name).map(Adapter::new).orElse(null);
  }

  /** {@link ArrayMode} makes POI work out arguments such as {@code (C2:C9="Combine")} in full. */
  private record Adapter(WorksheetFunction function) implements FreeRefFunction, ArrayMode {
    @Override
    public ValueEval evaluate(ValueEval[] arguments, OperationEvaluationContext context) {
      Value result;
      try {
        result =
            function.call(
                Arrays.stream(arguments).map(argument -> read(argument, context)).toList());
      } catch (Declined e) {
        return ErrorEval.NUM_ERROR;
      }
      if (result instanceof Scalar one) {
        return PoiValues.eval(one);
      }
      // POI takes from an array the value that lies at the formula's cell.
      EvaluationCell cell =
          context
              .getWorkbook()
              .getSheet(context.getSheetIndex())
              .getCell(context.getRowIndex(), context.getColumnIndex());
      boolean inArray = cell != null && cell.isPartOfArrayFormulaGroup();
      return PoiValues.area(
          result,
          inArray ? cell.getArrayFormulaRange().getFirstRow() : context.getRowIndex(),
          inArray ? cell.getArrayFormulaRange().getFirstColumn() : context.getColumnIndex());
    }

    /** Reads cells only as far down as their sheet is filled, so that whole columns are cheap. */
    private static Value read(ValueEval argument, OperationEvaluationContext context) {
      if (argument instanceof AreaEval area && area.getFirstSheetIndex() >= 0) {
        int filled =
            context.getWorkbook().getSheet(area.getFirstSheetIndex()).getLastRowNum()
                - area.getFirstRow()
                + 1;
        return Matrix.of(
            area.getHeight(),
            area.getWidth(),
            Math.max(0, filled) + 1,
            (row, column) -> PoiValues.scalar(area.getRelativeValue(row, column)));
      }
      return PoiValues.value(argument);
    }
  }
}
