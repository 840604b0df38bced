package org.fieldready.engine;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.fieldready.engine.lambda.Lambdas;
import org.fieldready.function.WorksheetFunction;
import org.fieldready.function.value.Declined;
import org.fieldready.function.value.Matrix;
import org.fieldready.function.value.Value;
import org.fieldready.workbook.Book;
import org.fieldready.workbook.DataTable;
import org.fieldready.workbook.DefinedName;
import org.fieldready.workbook.Formula;
import org.fieldready.workbook.formula.Area;
import org.jspecify.annotations.Nullable;

/**
 * One pass over a workbook. A formula is calculated when it is first read, so no dependencies are
 * recorded. A chain too long for the Java stack is unwound and resumed from its far end.
 */
sealed class Calculation permits Trial {
  /**
   * Declines, unreported, what a check cannot compare: NOW, RAND and all that follows from them.
   */
  @SuppressWarnings("StaticAssignmentOfThrowable") // It has no stack trace.
  static final Declined VOLATILE = Declined.unsupported("a volatile function in a check");

  private final Book book;
  private final boolean skipsVolatile;
  private final Deadline deadline;
  private final @Nullable LiveSheet[] sheets;
  private final Nesting nesting;
  private final Links links;
  private final Deque<FormulaTask> running = new ArrayDeque<>();
  private final Set<Declined> passedOn = new HashSet<>(Set.of(VOLATILE));
  private final BookPrograms programs;
  private final SharedResults shared = new SharedResults();
  private final Set<WorksheetFunction> redefined = new HashSet<>();

  /** Unwinds the Java stack. The tasks that were on it stay in {@link #running}. */
  private static final class TooDeep extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TooDeep() {
      super(null, null, false, false);
    }
  }

  Calculation(Book book, boolean skipsVolatile, Deadline deadline) {
    this(book, BookPrograms.forOnePass(book), skipsVolatile, deadline);
  }

  Calculation(Book book, BookPrograms programs, boolean skipsVolatile, Deadline deadline) {
    this.book = book;
    this.programs = programs;
    this.skipsVolatile = skipsVolatile;
    this.deadline = deadline;
    for (DefinedName name : book.names()) {
      Lambdas.redefinedBy(name)
          .filter(function -> !Lambdas.hasParametersOf(name, function))
          .ifPresent(redefined::add);
    }
    sheets = new LiveSheet[book.sheets().size()];
    nesting = new Nesting(deadline);
    links = new Links(book);
  }

  /** Calculates every formula. It needs the stack that {@link Deadline#run} gives. */
  void runAll(Spills spills) {
    for (Spills.Block block : spills.blocks()) {
      FormulaTask task = sheet(block.sheet()).task(block.number());
      decline(task, block.cause());
      task.sheet.keep(task);
    }
    for (LiveSheet sheet : sheets()) {
      for (int number = 0; number < sheet.formulaCount(); number++) {
        runIfWaiting(sheet, number);
      }
    }
  }

  /** Calculates a formula, while no other is under way. */
  void runIfWaiting(LiveSheet sheet, int number) {
    if (sheet.isWaiting(number)) {
      begin(sheet.task(number));
      finishRunning();
    }
  }

  /** The formulas that are more than one value, in the order of the sheets and their cells. */
  List<FormulaTask> unusualTasks() {
    return sheets().stream().flatMap(LiveSheet::unusualTasks).toList();
  }

  /** The result of a further formula on the first sheet, once all the others are done. */
  Value evaluate(String formula) {
    return guarded(() -> Matrix.copyOf(evaluate(0, Area.cell(0, 0), formula)).simplified());
  }

  /** What a further formula gives as an array in some cells, once all the others are done. */
  Value evaluate(int sheet, Area cells, String formula) {
    FormulaContext frame = new FormulaContext(this, sheet(sheet), cells);
    return guarded(() -> nesting.run(Programs.of(formula, cells, true), frame));
  }

  /** Whether the workbook gives a function's name to a LAMBDA with other parameters. */
  boolean redefines(WorksheetFunction function) {
    return !redefined.isEmpty() && redefined.contains(function);
  }

  Book book() {
    return book;
  }

  List<LiveSheet> sheets() {
    return IntStream.range(0, sheets.length).mapToObj(this::sheet).toList();
  }

  LiveSheet sheet(int index) {
    LiveSheet sheet = sheets[index];
    if (sheet == null) {
      sheet = open(index);
      sheets[index] = sheet;
    }
    return sheet;
  }

  LiveSheet open(int index) {
    return new LiveSheet(this, index);
  }

  Links links() {
    return links;
  }

  /** The formulas that are under way, the last begun first. */
  Iterable<FormulaTask> running() {
    return running;
  }

  <T> T remember(Object key, long weight, Class<T> type, Supplier<T> work) {
    return shared.get(key, weight, type, work);
  }

  void forgetShared(Object key) {
    shared.forget(key);
  }

  void checkDeadline() {
    deadline.check();
  }

  Value call(Expression body, FormulaContext frame) {
    return nesting.call(body, frame);
  }

  Value valueOf(DefinedName name, FormulaContext frame) {
    return nesting.valueOf(name, programs.of(name), frame);
  }

  /** The task with its result, which is calculated now if need be. */
  FormulaTask completed(FormulaTask task) {
    if (task.isRunning) {
      throw new Declined(
          "it is part of a circular reference",
          "Break the circle; Excel shows it under Formulas, Error Checking.");
    }
    if (!task.isDone()) {
      begin(task);
      if (nesting.isTooDeep()) {
        throw new TooDeep();
      }
      calculate(task);
    }
    if (task.refusal != null) {
      throw task.refusal;
    }
    return task;
  }

  void markVolatile() {
    if (skipsVolatile) {
      throw VOLATILE;
    }
  }

  /** Gives the task its result, or throws why there is none. */
  void work(FormulaTask task) {
    Formula formula = task.formula;
    if (formula.kind() == Formula.Kind.DATA_TABLE) {
      Trial trial = new Trial(book, task.sheet.index(), skipsVolatile, deadline);
      try {
        task.complete(new WhatIf(DataTable.of(formula), trial, deadline).results());
      } finally {
        links.addUsesOf(trial.links());
      }
    } else {
      task.complete(
          nesting.run(programs.of(formula), new FormulaContext(this, task.sheet, formula.area())));
    }
  }

  /** What declines the formulas that read a declined cell. */
  Declined passOn(String cell, Declined cause) {
    return new Declined(
        "it depends on " + cell + ", which was not calculated",
        "See the reason given for that cell.");
  }

  private void begin(FormulaTask task) {
    task.isRunning = true;
    task.sheet.keep(task);
    running.push(task);
  }

  private void finishRunning() {
    while (!running.isEmpty()) {
      try {
        calculate(running.element());
      } catch (TooDeep e) {
        // The task that was wanted is now on top, and goes first.
      }
    }
  }

  private void calculate(FormulaTask task) {
    try {
      nesting.asOwnFormula(this, task);
    } catch (Declined
        | MathIllegalStateException
        | MathIllegalArgumentException
        | ArithmeticException
        | StackOverflowError e) {
      if (running.element() != task) {
        throw new TooDeep();
      }
      decline(task, asDeclined(e));
    }
    task.isRunning = false;
    task.sheet.keep(task);
    running.pop();
  }

  private static Value guarded(Supplier<Value> work) {
    try {
      return work.get();
    } catch (MathIllegalStateException
        | MathIllegalArgumentException
        | ArithmeticException
        | StackOverflowError e) {
      throw asDeclined(e);
    }
  }

  private static Declined asDeclined(Throwable failure) {
    if (failure instanceof Declined declined) {
      return declined;
    }
    return failure instanceof StackOverflowError
        ? new Declined("the formula is nested too deeply", "Split it over several cells.")
        : new Declined(
            "a numerical method fails on these arguments", "Check their size and units.");
  }

  private void decline(FormulaTask task, Declined cause) {
    task.fault = cause.fault();
    task.refusal = cause;
    if (!passedOn.contains(cause)) {
      String cell =
          task.sheet.sheet().name()
              + "!"
              + Area.cellName(task.formula.row(), task.formula.column());
      task.refusal = passOn(cell, cause);
      passedOn.add(task.refusal);
    }
  }
}
