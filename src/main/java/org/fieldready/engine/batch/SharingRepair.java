package org.fieldready.engine.batch;

import static org.fieldready.support.Plurals.counted;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.fieldready.engine.Finding;
import org.fieldready.engine.Recalculation;
import org.fieldready.support.Fault;
import org.fieldready.workbook.Book;
import org.fieldready.workbook.CellEdit;
import org.fieldready.workbook.DefinedName;
import org.fieldready.workbook.Formula;
import org.fieldready.workbook.Worksheet;

/**
 * The one change that a recalculation makes besides results. Templates of formats 1 and 2 share
 * formulas that Excel may misread, and these are written out in each cell. Other people's workbooks
 * are left as they are.
 */
final class SharingRepair {
  /** The name that every workbook of ours has. */
  private static final String STAMP = "FieldReady_kind";

  private final Map<Worksheet, List<Formula>> faulty = new LinkedHashMap<>();

  SharingRepair(Book book) {
    if (book.name(STAMP, DefinedName.GLOBAL).isPresent()) {
      book.sheets().forEach(sheet -> faulty.put(sheet, sheet.wronglyShared()));
      faulty.values().removeIf(List::isEmpty);
    }
  }

  /** The edits that store the results, and repair the formulas. */
  Map<Worksheet, List<CellEdit>> editsWith(Recalculation results) {
    Map<Worksheet, List<CellEdit>> edits = results.edits();
    faulty.forEach(
        (sheet, formulas) -> {
          TreeSet<CellEdit> cells = new TreeSet<>(CellEdit.READING_ORDER);
          for (Formula formula : formulas) {
            cells.add(
                CellEdit.formula(formula, results.valueAt(sheet, formula.row(), formula.column())));
          }
          // A cell that is repaired has its result already, and keeps that edit.
          cells.addAll(edits.getOrDefault(sheet, List.of()));
          edits.put(sheet, List.copyOf(cells));
        });
    return edits;
  }

  /** What to say of a workbook that is only checked. */
  Optional<Finding> needed() {
    return finding(
        "Excel may miscalculate %s that an earlier FieldReady wrote",
        "Run recalc without --check before you open the workbook in Excel.");
  }

  /** What to say of a workbook that was written. */
  Optional<Finding> done() {
    return finding(
        "repaired %s that an earlier FieldReady wrote, and that Excel may miscalculate",
        "Use this file in place of older copies.");
  }

  private Optional<Finding> finding(String reason, String remedy) {
    int count = faulty.values().stream().mapToInt(List::size).sum();
    Fault fault = new Fault(reason.formatted(counted(count, "formula")), remedy);
    return count == 0
        ? Optional.empty()
        : Optional.of(new Finding(Finding.Kind.REPAIR, "", "", fault));
  }
}
