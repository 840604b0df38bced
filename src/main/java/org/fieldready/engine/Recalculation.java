package org.fieldready.engine;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import org.fieldready.function.value.Declined;
import org.fieldready.function.value.Empty;
import org.fieldready.function.value.Scalar;
import org.fieldready.function.value.Value;
import org.fieldready.support.Fault;
import org.fieldready.workbook.Book;
import org.fieldready.workbook.CellEdit;
import org.fieldready.workbook.Formula;
import org.fieldready.workbook.Limits;
import org.fieldready.workbook.Worksheet;
import org.fieldready.workbook.formula.Area;

/**
 * A workbook with all of its formulas calculated: the results, and what there is to say of them.
 */
public final class Recalculation {
  private static final int MOST_ROUNDS = 10;

  private final Book book;
  private final Spills spills;
  private final Calculation calculation;
  private final List<FormulaTask> unusualTasks;
  private final Deadline deadline;

  Recalculation(Book book, boolean isCheck, Deadline deadline) throws IOException {
    this.book = book;
    this.deadline = deadline;
    spills = new Spills(book);
    calculation = deadline.run(() -> calculate(isCheck));
    unusualTasks = calculation.unusualTasks();
  }

  public static Recalculation of(Book book) throws IOException {
    return new Recalculation(book, false, new Deadline(Limits.TIME));
  }

  /**
   * Leaves out what differs at every calculation, or by rounding alone, so that it is not found
   * stale.
   */
  public static Recalculation forCheck(Book book) throws IOException {
    return new Recalculation(book, true, new Deadline(Limits.TIME));
  }

  /** Loads the parser and the commonest functions on a free processor, ahead of their first use. */
  public static void warmUp() {
    ForkJoinPool.commonPool()
        .execute(() -> Programs.of("IF(A1=0,SUM(B:B),1)", Area.cell(0, 0), false));
  }

  public int formulaCount() {
    return calculation.sheets().stream().mapToInt(LiveSheet::formulaCount).sum();
  }

  public boolean hasDeclined() {
    return unusualTasks.stream()
        .anyMatch(task -> task.refusal != null && task.refusal != Calculation.VOLATILE);
  }

  /** A cell's value now: for a declined formula, the stored one. */
  public Scalar valueAt(Worksheet sheet, int row, int column) {
    try {
      return calculation.sheet(book.sheets().indexOf(sheet)).at(row, column);
    } catch (Declined e) {
      return sheet.stored(row, column);
    }
  }

  /** The result of a further formula, as if it spilled on the first sheet. */
  public Value evaluate(String formula) {
    deadline.restart();
    try {
      return deadline.run(() -> calculation.evaluate(formula));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * What a further formula gives as an array formula in these cells; the cells themselves, if it is
   * a reference.
   */
  public Value evaluate(Worksheet sheet, Area cells, String formula) {
    return calculation.evaluate(book.sheetIndex(sheet.name()), cells, formula);
  }

  public Book book() {
    return book;
  }

  public boolean isCalculated(Worksheet sheet, Formula formula) {
    return taskOf(sheet, formula).result != null;
  }

  /** Whether the formula's result was one value before it was fitted to its cells. */
  public boolean gaveOneValue(Worksheet sheet, Formula formula) {
    return taskOf(sheet, formula).gaveOneValue;
  }

  private FormulaTask taskOf(Worksheet sheet, Formula formula) {
    return calculation
        .sheet(book.sheetIndex(sheet.name()))
        .task(sheet.formulaNumber(formula.row(), formula.column()));
  }

  /**
   * The links that were used, the declined formulas, the error values of our functions, and the
   * resized spills.
   */
  public List<Finding> findings() {
    List<Finding> findings = new ArrayList<>(calculation.links().findings());
    for (FormulaTask task : unusualTasks) {
      Fault fault = task.fault;
      if (fault != null && task.refusal != Calculation.VOLATILE) {
        findings.add(
            finding(
                task.refusal == null ? Finding.Kind.ERROR : Finding.Kind.DECLINED,
                task,
                task.formula.row(),
                task.formula.column(),
                fault));
      }
      spills
          .formerArea(sheetOf(task), task.formula)
          .ifPresent(
              before ->
                  findings.add(
                      finding(
                          Finding.Kind.RESIZED,
                          task,
                          before.top(),
                          before.left(),
                          new Fault(
                              "its spilled result has changed size from "
                                  + before
                                  + " to "
                                  + task.formula.area(),
                              "Check the formulas and charts that refer to these cells."))));
    }
    return findings;
  }

  /** The cells whose stored result differs from the calculated one by more than rounding. */
  public List<Finding> stale() {
    List<Finding> findings = new ArrayList<>();
    edits()
        .forEach(
            (sheet, edits) -> {
              for (CellEdit edit : edits) {
                Scalar stored = sheet.stored(edit.row(), edit.column());
                if (!Staleness.agree(stored, edit.value()) || edit.formula() != null) {
                  findings.add(staleFinding(sheet, edit, stored));
                }
              }
            });
    return findings;
  }

  /** What must change in the file for it to hold the results. */
  public Map<Worksheet, List<CellEdit>> edits() {
    Map<Worksheet, List<CellEdit>> edits = new LinkedHashMap<>();
    for (LiveSheet sheet : calculation.sheets()) {
      if (sheet.formulaCount() > 0) {
        List<CellEdit> cells = new ArrayList<>();
        forEachEdit(sheet, cells::add);
        edits.put(sheet.sheet(), cells);
      }
    }
    return edits;
  }

  /** Makes the results the book's stored values. Nothing is left to edit after that. */
  public void store() {
    for (LiveSheet sheet : calculation.sheets()) {
      forEachEdit(sheet, edit -> sheet.sheet().store(edit.row(), edit.column(), edit.value()));
    }
  }

  private Calculation calculate(boolean isCheck) {
    Staleness staleness = new Staleness();
    for (int round = 1; ; round++) {
      Calculation pass = new Calculation(book, isCheck, deadline);
      staleness.seed(pass);
      pass.runAll(spills);
      boolean isLast = round > MOST_ROUNDS;
      if (!spills.fit(pass.unusualTasks(), isLast)
          && !(isCheck && !isLast && staleness.acceptNoise(pass))) {
        return pass;
      }
    }
  }

  private void forEachEdit(LiveSheet sheet, Consumer<CellEdit> edits) {
    for (int number = 0; number < sheet.formulaCount(); number++) {
      FormulaTask task = sheet.task(number);
      if (task.result != null) {
        forEachEdit(task, edits);
      }
    }
  }

  private void forEachEdit(FormulaTask task, Consumer<CellEdit> edits) {
    Worksheet sheet = sheetOf(task);
    Formula formula = task.formula;
    Area filled = formula.area();
    Optional<Area> former = spills.formerArea(sheet, formula);
    for (int row = filled.top(); row <= filled.bottom(); row++) {
      for (int column = filled.left(); column <= filled.right(); column++) {
        Scalar value = task.at(row, column);
        if (former.isPresent() && row == formula.row() && column == formula.column()) {
          edits.accept(CellEdit.formula(formula, value));
        } else if (!value.equals(sheet.stored(row, column))) {
          edits.accept(CellEdit.result(row, column, value));
        }
      }
    }
    if (former.isPresent()) {
      clearUnfilled(sheet, former.get(), edits);
    }
  }

  private static void clearUnfilled(Worksheet sheet, Area area, Consumer<CellEdit> edits) {
    area.forEachCell(
        (row, column) -> {
          if (sheet.formulaNumber(row, column) < 0) {
            edits.accept(CellEdit.constant(row, column, Empty.BLANK));
          }
        });
  }

  private static Finding staleFinding(Worksheet sheet, CellEdit edit, Scalar stored) {
    String reason =
        stored == Empty.BLANK ? "no result is stored" : "the stored result is " + stored.describe();
    return new Finding(
        Finding.Kind.STALE,
        sheet.name(),
        Area.cellName(edit.row(), edit.column()),
        new Fault(
            reason + ", but the formula gives " + edit.value().describe(),
            "Run recalc without --check."));
  }

  private Finding finding(Finding.Kind kind, FormulaTask task, int row, int column, Fault fault) {
    return new Finding(kind, sheetOf(task).name(), Area.cellName(row, column), fault);
  }

  private Worksheet sheetOf(FormulaTask task) {
    return task.sheet.sheet();
  }
}
