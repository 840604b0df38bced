package org.fieldready.edition;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.fieldready.edition.classic.FormulaCell;
import org.fieldready.edition.classic.Workings;
import org.fieldready.engine.Recalculation;
import org.fieldready.engine.lambda.Lambdas;
import org.fieldready.function.value.Num;
import org.fieldready.function.value.Scalar;
import org.fieldready.function.value.Text;
import org.fieldready.layout.Published;
import org.fieldready.support.FileException;
import org.fieldready.workbook.Book;
import org.fieldready.workbook.CellEdit;
import org.fieldready.workbook.Formula;
import org.fieldready.workbook.Limits;
import org.fieldready.workbook.Worksheet;
import org.fieldready.workbook.formula.Area;
import org.fieldready.workbook.formula.Lexer;

/**
 * The edition of classic formulas: each call becomes a reference to its result on a sheet of
 * workings.
 */
final class AnyEdition {
  private static final int BYTES_AROUND_A_FORMULA = 50;
  private static final double AGREEMENT = 1e-6;
  private static final double NEAR_ZERO = 1e-9;

  private AnyEdition() {}

  /** Says whether the converted workbook has cells that only a spreadsheet can calculate. */
  static boolean apply(ConversionEdits edits, Map<String, List<String>> formulasOutsideCells)
      throws IOException {
    refuseCallsOutsideCells(edits, formulasOutsideCells);
    LocalCalls.refuse(edits);
    Book book = edits.book();
    List<FormulaCell> calls = edits.formulas(FieldReadyCalls::areIn);
    Workings workings = new Workings(book, edits.isForeign());
    rewriteFormulas(edits, calls, workings);
    if (!edits.refusals.isEmpty()) {
      return false;
    }
    edits.applyFormulas();
    Freshness.unshare(edits);
    List<Worksheet> sheets = new ArrayList<>(book.sheets());
    workings.toSheet(edits.language()).ifPresent(sheet -> sheets.add(added(sheet, edits)));
    Book converted = new Book(sheets, book.names(), book.tables(), book.settings(), book.links());
    requireWithinLimits(converted);
    if (!calls.isEmpty()) {
      Freshness.wakeArrays(edits, converted);
      markClassic(edits);
    }
    return calculate(converted, calls, edits).hasDeclined();
  }

  /** Has a template's self-check try the idioms that only classic formulas use. */
  private static void markClassic(ConversionEdits edits) {
    new Published(edits.book())
        .place("near_isClassic")
        .ifPresent(
            flag -> {
              CellEdit edit = CellEdit.constant(flag.area().top(), flag.area().left(), Num.of(1));
              flag.sheet().store(edit.row(), edit.column(), edit.value());
              edits.put(flag.sheet(), edit);
            });
  }

  private static void refuseCallsOutsideCells(
      ConversionEdits edits, Map<String, List<String>> formulasOutsideCells) {
    edits.book().names().stream()
        .filter(name -> !Lambdas.isOurs(name) && FieldReadyCalls.areIn(name.formula()))
        .forEach(
            name ->
                edits.refusals.add(
                    "the name "
                        + name.name()
                        + " calls a FieldReady function. Put the call in a cell, and let the name"
                        + " refer to that."));
    formulasOutsideCells.forEach(
        (sheet, formulas) -> {
          if (formulas.stream().anyMatch(FieldReadyCalls::areIn)) {
            edits.refusals.add(
                sheet
                    + ": a conditional format or a validation calls a FieldReady function. Put the"
                    + " call in a cell, and refer to that.");
          }
        });
  }

  private static void rewriteFormulas(
      ConversionEdits edits, List<FormulaCell> calls, Workings workings) {
    ClassicFormulas classic = new ClassicFormulas(edits, workings);
    classic.replaceCalls(calls);
    for (FormulaCell source : edits.formulas(text -> !FieldReadyCalls.areIn(text))) {
      if (EnumSet.of(Formula.Kind.ARRAY, Formula.Kind.SPILL).contains(source.formula().kind())) {
        classic.simplify(source);
      }
    }
    edits
        .formulas(
            text ->
                !FieldReadyCalls.areIn(text)
                    && Lexer.tokens(text).stream().anyMatch(Excel2010::lacks))
        .forEach(classic::simplify);
    if (!classic.newer().isEmpty()) {
      edits.warnings.add(
          "The workbook also uses "
              + String.join(", ", classic.newer())
              + ", which Excel 2010 lacks. They are left as they are.");
    }
  }

  private static Worksheet added(Worksheet sheet, ConversionEdits edits) {
    Area.sized(0, 0, sheet.lastRow(0, sheet.width()) + 1, Workings.LABEL_COLUMNS)
        .forEachCell(
            (row, column) -> {
              if (sheet.stored(row, column) instanceof Text label) {
                edits.put(sheet, CellEdit.constant(row, column, label));
              }
            });
    sheet.formulas().forEach(formula -> edits.write(sheet, formula));
    return sheet;
  }

  /** What FieldReady could not read again is refused before the time is spent on it. */
  private static void requireWithinLimits(Book converted) throws FileException {
    Limits limits = new Limits();
    try {
      for (Worksheet sheet : converted.sheets()) {
        for (Formula formula : sheet.formulas()) {
          limits.addFormula();
          // The file spells out every copy of a formula, but the reader keeps it once.
          limits.addUnpacked(formula.text().length() + BYTES_AROUND_A_FORMULA);
          if (!formula.isCopy()) {
            limits.addText(formula.text());
          }
          if (sheet.stored(formula.row(), formula.column()) instanceof Text result
              && !result.equals(Text.EMPTY)) {
            limits.addText(result.value());
          }
        }
      }
    } catch (FileException e) {
      throw new FileException(
          "in classic formulas, " + FileException.explain(e).reason(),
          "Use fewer rows, or the excel or libreoffice edition.");
    }
  }

  /** Calculates the converted workbook, and holds its results against those before. */
  private static Recalculation calculate(
      Book converted, List<FormulaCell> calls, ConversionEdits edits) throws IOException {
    List<Runnable> comparisons = new ArrayList<>();
    for (FormulaCell call : calls) {
      Worksheet sheet = call.sheet();
      call.formula()
          .area()
          .forEachCell(
              (row, column) -> {
                Scalar before = sheet.stored(row, column);
                String cell = sheet.name() + "!" + Area.cellName(row, column);
                comparisons.add(() -> compare(cell, before, sheet.stored(row, column), edits));
              });
    }
    Recalculation results = edits.calculate(converted);
    comparisons.forEach(Runnable::run);
    return results;
  }

  private static void compare(String cell, Scalar before, Scalar after, ConversionEdits edits) {
    boolean agrees =
        (before instanceof Num a && after instanceof Num b)
            ? Math.abs(a.value() - b.value()) <= AGREEMENT * Math.abs(a.value()) + NEAR_ZERO
            : before.equals(after);
    String change =
        cell
            + ": classic formulas give "
            + after.describe()
            + " where FieldReady gives "
            + before.describe();
    if (!agrees && after instanceof Num) {
      edits.refusals.add(
          change + ". Put the call's arguments in cells of their own, and convert again.");
    } else if (!agrees) {
      edits.warnings.add(change + ". Check its inputs for numbers that are stored as text.");
    }
  }
}
