package org.fieldready.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fieldready.function.value.Declined;
import org.fieldready.function.value.Empty;
import org.fieldready.function.value.Value;
import org.fieldready.workbook.Book;
import org.fieldready.workbook.Formula;
import org.fieldready.workbook.Worksheet;
import org.fieldready.workbook.formula.Area;
import org.fieldready.workbook.formula.Token;

/** Gives spilled formulas the room that their results need. */
final class Spills {

  private final Book book;
  private final Map<Worksheet, Map<Integer, Area>> formerAreas = new LinkedHashMap<>();
  private final List<Block> blocks = new ArrayList<>();

  /** Why the formula with this number, in the sheet with this index, cannot spill. */
  record Block(int sheet, int number, Declined cause) {}

  Spills(Book book) {
    this.book = book;
  }

  /**
   * Resizes the formulas whose results no longer fit; true if the workbook must be calculated
   * again.
   */
  boolean fit(List<FormulaTask> tasks, boolean isLastChance) {
    boolean changed = false;
    for (FormulaTask task : tasks) {
      Formula formula = task.formula;
      Value result = task.result;
      if (result != null && isMisfit(task)) {
        Area needed = Area.sized(formula.row(), formula.column(), result.rows(), result.columns());
        if (isLastChance) {
          block(
              task, new Declined("its spilled result keeps changing size", Declined.OPEN_IN_HOST));
        } else if (isFree(task, needed)) {
          resize(task.sheet.sheet(), formula, needed);
        } else {
          block(
              task,
              new Declined(
                  "its spilled result has changed size and needs " + needed + ", which is not free",
                  "Clear the cells that are in its way."));
        }
        changed = true;
      }
    }
    return changed;
  }

  /** Whether the task's result spills over other cells than its formula has. */
  static boolean isMisfit(FormulaTask task) {
    Area area = task.formula.area();
    Value result = task.result;
    return task.formula.kind() == Formula.Kind.SPILL
        && result != null
        && (result.rows() != area.rows() || result.columns() != area.columns());
  }

  List<Block> blocks() {
    return blocks;
  }

  /** The area that a formula had in the file, if it has been given another. */
  Optional<Area> formerArea(Worksheet sheet, Formula formula) {
    if (formula.kind() != Formula.Kind.SPILL) {
      return Optional.empty();
    }
    return Optional.ofNullable(
        formerAreas
            .getOrDefault(sheet, Map.of())
            .get(sheet.formulaNumber(formula.row(), formula.column())));
  }

  private void block(FormulaTask task, Declined cause) {
    blocks.add(new Block(task.sheet.index(), task.number, cause));
  }

  private void resize(Worksheet sheet, Formula formula, Area needed) {
    int number = sheet.formulaNumber(formula.row(), formula.column());
    sheet.replace(number, Formula.of(formula.kind(), Token.join(formula.tokens()), needed));
    formerAreas
        .computeIfAbsent(sheet, unused -> new HashMap<>())
        .putIfAbsent(number, formula.area());
  }

  private boolean isFree(FormulaTask task, Area needed) {
    Worksheet sheet = task.sheet.sheet();
    boolean meetsTable =
        book.tables().stream()
            .anyMatch(
                table ->
                    table.sheet() == task.sheet.index()
                        && table.area().overlap(needed).isPresent());
    if (meetsTable || !needed.fitsSheet(book.settings().sheetRows())) {
      return false;
    }
    for (int row = needed.top(); row <= needed.bottom(); row++) {
      for (int column = needed.left(); column <= needed.right(); column++) {
        if (!task.formula.area().contains(row, column)
            && (sheet.formulaNumber(row, column) >= 0
                || sheet.stored(row, column) != Empty.BLANK)) {
          return false;
        }
      }
    }
    return true;
  }
}
