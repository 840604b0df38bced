package org.fieldready.engine;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.fieldready.engine.call.SheetView;
import org.fieldready.function.value.Scalar;
import org.fieldready.function.value.Value;
import org.fieldready.workbook.Worksheet;
import org.jspecify.annotations.Nullable;

/**
 * A sheet in one calculation. A plan has millions of formulas, so of an ordinary one only the
 * result is kept.
 */
class LiveSheet implements SheetView {
  private final Calculation calculation;
  private final int index;
  private final Worksheet sheet;
  private final int height;

  /** By the number of the formula, the tasks that are under way or not ordinary. */
  private final @Nullable FormulaTask[] tasks;

  /** By the number of the formula, the results of the ordinary ones. */
  private final @Nullable Scalar[] results;

  LiveSheet(Calculation calculation, int index) {
    this.calculation = calculation;
    this.index = index;
    sheet = calculation.book().sheets().get(index);
    height = calculation.book().settings().sheetRows();
    tasks = new FormulaTask[sheet.formulas().size()];
    results = new Scalar[tasks.length];
  }

  int index() {
    return index;
  }

  int formulaCount() {
    return tasks.length;
  }

  boolean isWaiting(int number) {
    return results[number] == null && tasks[number] == null;
  }

  /** The state of a formula. Changes to it last only if it is {@linkplain #keep kept}. */
  FormulaTask task(int number) {
    FormulaTask task = tasks[number];
    if (task == null) {
      task = new FormulaTask(this, number);
      task.result = results[number];
      task.gaveOneValue = task.result != null;
    }
    return task;
  }

  void keep(FormulaTask task) {
    Value result = task.result;
    boolean isOrdinary = result != null && task.isOrdinary();
    results[task.number] = isOrdinary ? requireNonNull(result).first() : null;
    tasks[task.number] = isOrdinary ? null : task;
  }

  /** Makes a formula wait again. */
  void forget(int number) {
    results[number] = null;
    tasks[number] = null;
  }

  /** The arrays, the spills, and the formulas that have something to report. */
  Stream<FormulaTask> unusualTasks() {
    return Arrays.stream(tasks).filter(Objects::nonNull);
  }

  @Override
  public Scalar at(int row, int column) {
    int number = sheet.formulaNumber(row, column);
    if (number < 0) {
      return sheet.stored(row, column);
    }
    Scalar result = results[number];
    return result != null ? result : calculation.completed(task(number)).at(row, column);
  }

  @Override
  public Worksheet sheet() {
    return sheet;
  }

  @Override
  public int height() {
    return height;
  }
}
