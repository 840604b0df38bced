package org.fieldready.edition;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fieldready.workbook.Book;
import org.fieldready.workbook.Formula;
import org.fieldready.workbook.Worksheet;
import org.fieldready.workbook.formula.Area;
import org.fieldready.workbook.formula.Lexer;
import org.fieldready.workbook.formula.Reference;
import org.fieldready.workbook.formula.Scope;
import org.fieldready.workbook.formula.Token;

/**
 * Keeps results from going stale in LibreOffice. It loads two kinds of cell as waiting to be
 * calculated, and until they are, they pass on no change to the cells that read them: array
 * formulas, and shared formulas whose stored result is not a number.
 */
final class Freshness {
  /** LibreOffice passes on a change from a formula that reads the clock, whatever its state. */
  private static final String VOLATILE = "IF(TODAY()>0,%s)";

  private Freshness() {}

  /** Any result may become a text one day, so no formula stays shared. */
  static void unshare(ConversionEdits edits) {
    for (Worksheet sheet : edits.book().sheets()) {
      for (Formula formula : sheet.formulas()) {
        if (formula.isCopy()) {
          edits.write(sheet, formula);
          sheet
              .formulaAt(formula.origin().top(), formula.origin().left())
              .ifPresent(first -> edits.write(sheet, first));
        }
      }
    }
  }

  /** Makes volatile the array formulas that are left and that other formulas read. */
  static void wakeArrays(ConversionEdits edits, Book book) {
    List<String> woken = new ArrayList<>();
    Map<Integer, Set<Area>> read = new HashMap<>();
    for (Worksheet sheet : book.sheets()) {
      for (Formula formula : sheet.formulas()) {
        if (formula.kind() == Formula.Kind.ARRAY
            && formula.tokens().stream().noneMatch(Excel2010::lacks)) {
          if (read.isEmpty()) {
            findRead(edits, book, read);
          }
          if (read.getOrDefault(book.sheetIndex(sheet.name()), Set.of()).stream()
              .anyMatch(area -> area.overlap(formula.area()).isPresent())) {
            edits.write(
                sheet,
                Formula.of(formula.kind(), VOLATILE.formatted(formula.text()), formula.area()));
            woken.add(sheet.name() + "!" + formula.area());
          }
        }
      }
    }
    if (!woken.isEmpty()) {
      edits.warnings.add(
          woken.get(0)
              + (woken.size() > 1 ? " and " + (woken.size() - 1) + " more" : "")
              + ": an array formula is now within "
              + VOLATILE.formatted("…")
              + ". Without that, LibreOffice would not update the cells that read it.");
    }
  }

  /** Collects the areas that formulas, names and tables refer to, by the index of their sheet. */
  private static void findRead(ConversionEdits edits, Book book, Map<Integer, Set<Area>> read) {
    for (int i = 0; i < book.sheets().size(); i++) {
      read.put(i, new HashSet<>());
    }
    for (int i = 0; i < book.sheets().size(); i++) {
      for (Formula formula : book.sheets().get(i).formulas()) {
        addRead(edits.tokensOf(formula), i, book, read);
      }
    }
    book.names().stream()
        .filter(name -> !name.name().startsWith("_xlnm."))
        .forEach(name -> addRead(Lexer.tokens(name.formula()), name.sheet(), book, read));
    book.tables().forEach(table -> requireNonNull(read.get(table.sheet())).add(table.area()));
  }

  private static void addRead(
      List<Token> tokens, int home, Book book, Map<Integer, Set<Area>> read) {
    for (Token token : tokens) {
      Reference reference = token.reference();
      if (reference != null) {
        int sheet =
            token.prefix().isEmpty()
                ? home
                : book.sheetIndex(Scope.of(token.prefix()).firstSheet());
        read.computeIfAbsent(sheet, unused -> new HashSet<>())
            .add(reference.from(0, 0, Area.MAX_ROWS));
      }
    }
  }
}
