package org.fieldready.edition;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.fieldready.edition.classic.FormulaCell;
import org.fieldready.engine.Recalculation;
import org.fieldready.function.value.Scalar;
import org.fieldready.layout.Published;
import org.fieldready.support.Language;
import org.fieldready.workbook.Book;
import org.fieldready.workbook.CellEdit;
import org.fieldready.workbook.DefinedName;
import org.fieldready.workbook.Formula;
import org.fieldready.workbook.Worksheet;
import org.fieldready.workbook.formula.Area;
import org.fieldready.workbook.formula.Lexer;
import org.fieldready.workbook.formula.StoredSpelling;
import org.fieldready.workbook.formula.Token;
import org.jspecify.annotations.Nullable;

/**
 * The changes that a conversion makes to a workbook, and what it has to say about them. The book's
 * stored values are always its latest results.
 */
final class ConversionEdits {
  /** The cells that share one formula's text in the file. */
  private record SharedText(Worksheet sheet, Area origin) {}

  private final Book book;
  private final boolean isForeign;
  private final Map<Worksheet, Map<Area, CellEdit>> values = new LinkedHashMap<>();
  private final Map<Worksheet, Map<Area, Formula>> formulas = new LinkedHashMap<>();
  private final Set<SharedText> dissolved = new HashSet<>();
  private final Map<String, List<Token>> lexed = new HashMap<>();
  final StoredSpelling spelling;
  final List<String> refusals = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();
  private @Nullable Recalculation results;
  private boolean changesFormulas;

  /** The stored results of a foreign workbook are not to be trusted, so it is calculated. */
  ConversionEdits(Book book, boolean isForeign) throws IOException {
    this.book = book;
    this.isForeign = isForeign;
    spelling = new StoredSpelling(name -> book.name(name, DefinedName.GLOBAL).isPresent());
    if (isForeign) {
      results = calculate(book);
    }
  }

  Book book() {
    return book;
  }

  /** The language of a template; English for any other workbook. */
  Language language() {
    return new Published(book).constant("language").equals(Optional.of(Language.UK.code()))
        ? Language.UK
        : Language.EN;
  }

  boolean isForeign() {
    return isForeign;
  }

  /** The calculation of the workbook as it came. */
  Recalculation results() {
    try {
      if (results == null) {
        results = Recalculation.of(book);
      }
      return results;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Calculates the workbook, or one with the same sheets and more, and takes over its results. */
  Recalculation calculate(Book whole) throws IOException {
    Recalculation calculated = Recalculation.of(whole);
    calculated
        .edits()
        .forEach(
            (sheet, cells) ->
                cells.forEach(
                    edit -> {
                      put(sheet, edit);
                      sheet.store(edit.row(), edit.column(), edit.value());
                    }));
    return calculated;
  }

  /** The formulas whose text passes the test. A text that cells share is tested once. */
  List<FormulaCell> formulas(Predicate<String> test) {
    Map<String, Boolean> tested = new HashMap<>();
    return book.sheets().stream()
        .flatMap(
            sheet ->
                sheet.formulas().stream()
                    .filter(formula -> tested.computeIfAbsent(formula.text(), test::test))
                    .map(formula -> new FormulaCell(book, sheet, formula, this::results)))
        .toList();
  }

  /** Gives a formula's cells another formula, unless it is the one that they have. */
  void replace(FormulaCell source, Formula.Kind kind, List<Token> tokens) {
    Formula old = source.formula();
    if (kind != old.kind() || !tokens.equals(tokensOf(old))) {
      replace(source, Formula.of(kind, Token.join(tokens), old.area()));
    }
  }

  /** Gives some or all of a formula's cells another formula. */
  void replace(FormulaCell source, Formula formula) {
    changesFormulas = true;
    dissolved.add(new SharedText(source.sheet(), source.formula().origin()));
    write(source.sheet(), formula);
  }

  /** Adds the prefixes that the program which wrote the workbook left out. */
  void markNewerFunctions() {
    for (FormulaCell source : formulas(text -> !spelling.of(text).equals(text))) {
      Formula old = source.formula();
      replace(source, Formula.of(old.kind(), Token.join(tokensOf(old)), old.area()));
    }
  }

  /** Writes out the formulas that Excel would not have shared. They mean what they meant. */
  void repairSharing() {
    book.sheets().forEach(sheet -> sheet.wronglyShared().forEach(formula -> write(sheet, formula)));
  }

  /** Writes a formula out in full, though it may share its text with others. */
  void write(Worksheet sheet, Formula formula) {
    formulas
        .computeIfAbsent(sheet, unused -> new LinkedHashMap<>())
        .put(Area.cell(formula.row(), formula.column()), formula);
  }

  void put(Worksheet sheet, CellEdit edit) {
    values
        .computeIfAbsent(sheet, unused -> new HashMap<>())
        .merge(
            Area.cell(edit.row(), edit.column()),
            edit,
            (former, later) ->
                later.action() == CellEdit.Action.KEEP_FORMULA
                    ? new CellEdit(
                        later.row(),
                        later.column(),
                        later.value(),
                        former.action(),
                        former.formula())
                    : later);
  }

  /** Puts the new formulas into the book, so that it can be calculated as it will be. */
  void applyFormulas() {
    formulas.forEach((sheet, cells) -> cells.values().forEach(formula -> apply(sheet, formula)));
  }

  boolean changesFormulas() {
    return changesFormulas;
  }

  /** The formula's tokens in its own cell, as a file spells them. A shared text is read once. */
  List<Token> tokensOf(Formula formula) {
    if (!formula.isCopy()) {
      return spelled(formula.text());
    }
    int down = formula.row() - formula.origin().top();
    int across = formula.column() - formula.origin().left();
    return lexed.computeIfAbsent(formula.text(), this::spelled).stream()
        .map(token -> token.moved(down, across))
        .toList();
  }

  /** All the changes, with the formulas that shared their text with a replaced one written out. */
  Map<Worksheet, List<CellEdit>> bySheet() {
    for (Worksheet sheet : book.sheets()) {
      for (Formula formula : sheet.formulas()) {
        boolean isOrphan =
            dissolved.contains(new SharedText(sheet, formula.origin()))
                && !formulas
                    .getOrDefault(sheet, Map.of())
                    .containsKey(Area.cell(formula.row(), formula.column()));
        if (isOrphan) {
          write(sheet, formula);
        }
      }
    }
    formulas.forEach(
        (sheet, cells) ->
            cells
                .values()
                .forEach(
                    formula ->
                        put(
                            sheet,
                            CellEdit.formula(
                                Formula.of(
                                    formula.kind(), Token.join(tokensOf(formula)), formula.area()),
                                sheet.stored(formula.row(), formula.column())))));
    Map<Worksheet, List<CellEdit>> lists = new LinkedHashMap<>();
    values.forEach((sheet, cells) -> lists.put(sheet, List.copyOf(cells.values())));
    return lists;
  }

  private List<Token> spelled(String text) {
    return isForeign ? spelling.of(Lexer.tokens(text)) : Lexer.tokens(text);
  }

  /** The cells that an array formula gives up keep their values until they get formulas. */
  private static void apply(Worksheet sheet, Formula formula) {
    int number = sheet.formulaNumber(formula.row(), formula.column());
    if (number < 0) {
      sheet.add(formula);
      return;
    }
    Map<Area, Scalar> kept = new HashMap<>();
    sheet
        .formulas()
        .get(number)
        .area()
        .forEachCell((row, column) -> kept.put(Area.cell(row, column), sheet.stored(row, column)));
    sheet.replace(number, formula);
    kept.forEach((cell, value) -> sheet.store(cell.top(), cell.left(), value));
  }
}
