package org.fieldready.engine;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.fieldready.function.value.Declined;
import org.fieldready.function.value.Scalar;
import org.fieldready.workbook.Book;
import org.fieldready.workbook.Formula;
import org.fieldready.workbook.formula.Area;

/**
 * A calculation of a workbook with other values in some cells of one sheet. It notes which formulas
 * come to read these inputs, and calculates only those again when the inputs change.
 */
final class Trial extends Calculation {
  private final int inputSheet;
  private final Map<Area, Scalar> inputs = new HashMap<>();
  private final Map<LiveSheet, BitSet> affected = new HashMap<>();
  private final Set<Object> affectedWork = new HashSet<>();
  private long inputReads;

  Trial(Book book, int inputSheet, boolean skipsVolatile, Deadline deadline) {
    super(book, BookPrograms.forRepeatedUse(book), skipsVolatile, deadline);
    this.inputSheet = inputSheet;
  }

  void set(Area cell, Scalar value) {
    inputs.put(cell, value);
    forgetAffected();
  }

  /** A count that grows whenever something is read that depends on the inputs. */
  long inputReads() {
    return inputReads;
  }

  /** What a cell of the inputs' sheet holds. */
  Scalar valueAt(int row, int column) {
    LiveSheet sheet = sheet(inputSheet);
    int number = sheet.sheet().formulaNumber(row, column);
    if (number >= 0 && !inputs.containsKey(Area.cell(row, column))) {
      runIfWaiting(sheet, number);
    }
    return sheet.at(row, column);
  }

  @Override
  LiveSheet open(int index) {
    BitSet formulas = new BitSet();
    LiveSheet sheet =
        new LiveSheet(this, index) {
          @Override
          public Scalar at(int row, int column) {
            Scalar input = index == inputSheet ? inputs.get(Area.cell(row, column)) : null;
            int number = sheet().formulaNumber(row, column);
            if (input != null || (number >= 0 && formulas.get(number))) {
              noteInputRead();
            }
            return input != null ? input : super.at(row, column);
          }

          @Override
          public boolean isSteady() {
            return false;
          }
        };
    affected.put(sheet, formulas);
    return sheet;
  }

  @Override
  <T> T remember(Object key, long weight, Class<T> type, Supplier<T> work) {
    if (affectedWork.contains(key)) {
      noteInputRead();
    }
    long before = inputReads;
    T result = super.remember(key, weight, type, work);
    if (inputReads != before) {
      affectedWork.add(key);
    }
    return result;
  }

  /** RAND is drawn again for each trial, which is how tables are used to simulate. */
  @Override
  void markVolatile() {
    super.markVolatile();
    noteInputRead();
  }

  @Override
  void work(FormulaTask task) {
    if (task.formula.kind() == Formula.Kind.DATA_TABLE) {
      throw Declined.unsupported("a data table that another one reads");
    }
    super.work(task);
    if (Spills.isMisfit(task)) {
      throw Declined.unsupported("a spill that changes its size within a data table");
    }
  }

  /** The cell may be sound on the workbook's own inputs, so its reason goes along. */
  @Override
  Declined passOn(String cell, Declined cause) {
    return new Declined(
        "the data table depends on " + cell + ": " + cause.fault().reason(),
        cause.fault().remedy());
  }

  /** Each formula that is under way waits for the one that was begun after it. */
  private void noteInputRead() {
    inputReads++;
    for (FormulaTask task : running()) {
      BitSet formulas = requireNonNull(affected.get(task.sheet));
      if (formulas.get(task.number)) {
        return;
      }
      formulas.set(task.number);
    }
  }

  private void forgetAffected() {
    affected.forEach(
        (sheet, formulas) -> {
          formulas.stream().forEach(sheet::forget);
          formulas.clear();
        });
    affectedWork.forEach(this::forgetShared);
    affectedWork.clear();
  }
}
