package org.fieldready.edition;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.fieldready.edition.classic.Expansion;
import org.fieldready.edition.classic.FormulaCell;
import org.fieldready.edition.classic.Workings;
import org.fieldready.function.value.Declined;
import org.fieldready.workbook.Formula;
import org.fieldready.workbook.Worksheet;
import org.fieldready.workbook.formula.Area;
import org.fieldready.workbook.formula.Reference;
import org.fieldready.workbook.formula.Token;

/** Rewrites a workbook's formulas without our calls and, wherever it can, without arrays. */
final class ClassicFormulas {
  private final ConversionEdits edits;
  private final Workings workings;
  private final Set<String> newer = new TreeSet<>();

  ClassicFormulas(ConversionEdits edits, Workings workings) {
    this.edits = edits;
    this.workings = workings;
  }

  /** The functions that were met and that Excel 2010 lacks. */
  Set<String> newer() {
    return newer;
  }

  void replaceCalls(List<FormulaCell> calls) {
    Map<Worksheet, Map<Integer, List<FormulaCell>>> columns = new LinkedHashMap<>();
    calls.forEach(
        call ->
            columns
                .computeIfAbsent(call.sheet(), unused -> new TreeMap<>())
                .computeIfAbsent(call.formula().column(), unused -> new ArrayList<>())
                .add(call));
    columns.values().forEach(sheet -> sheet.values().forEach(this::replaceColumn));
  }

  /** For a formula with no call of ours. */
  void simplify(FormulaCell source) {
    Formula formula = source.formula();
    try {
      List<Token> classic = noted(Expansion.of(edits.tokensOf(formula), source, workings));
      boolean isPlain =
          formula.kind() == Formula.Kind.PLAIN
              || (formula.area().size() == 1 && !source.needsArray(classic));
      edits.replace(source, isPlain ? Formula.Kind.PLAIN : Formula.Kind.ARRAY, classic);
    } catch (Declined e) {
      edits.refusals.add(source + ": " + e.fault());
    }
  }

  private void replaceColumn(List<FormulaCell> cells) {
    int start = 0;
    for (int end = 1; end <= cells.size(); end++) {
      if (end == cells.size()
          || !continues(cells.get(end - 1).formula(), cells.get(end).formula())) {
        replaceRun(cells.subList(start, end));
        start = end;
      }
    }
  }

  private boolean continues(Formula above, Formula below) {
    return above.area().size() == 1
        && below.area().equals(Area.cell(above.row() + 1, above.column()))
        && above.kind() == below.kind()
        && (above.origin().equals(below.origin())
            || edits.tokensOf(above).stream()
                .map(token -> token.moved(1, 0))
                .toList()
                .equals(edits.tokensOf(below)));
  }

  private void replaceRun(List<FormulaCell> run) {
    FormulaCell first = run.get(0);
    List<Token> tokens = FieldReadyCalls.respelled(edits.tokensOf(first.formula()));
    Optional<List<Token>> classic =
        run.size() > 1 && tokens.equals(FieldReadyCalls.of(first, tokens))
            ? Expansion.filledDown(tokens, first, run.size(), workings).map(this::noted)
            : Optional.empty();
    if (classic.isEmpty()) {
      run.forEach(this::replaceOne);
      return;
    }
    String text = Token.join(classic.get());
    for (FormulaCell cell : run) {
      Formula filled =
          new Formula(Formula.Kind.PLAIN, text, cell.formula().area(), first.formula().area());
      edits.replace(cell, edits.isForeign() ? pinned(filled) : filled);
    }
  }

  /** Filled further down by hand, a relative reference would run into other steps. */
  private Formula pinned(Formula formula) {
    return Formula.of(
        formula.kind(),
        Token.join(edits.tokensOf(formula).stream().map(this::pinned).toList()),
        formula.area());
  }

  private Token pinned(Token token) {
    Reference reference = token.reference();
    return reference != null && token.prefix().equals(workings.prefix())
        ? Token.of(token.prefix(), Reference.fixed(reference.from(0, 0, Area.MAX_ROWS)))
        : token;
  }

  private void replaceOne(FormulaCell source) {
    Formula formula = source.formula();
    try {
      List<Token> tokens = FieldReadyCalls.of(source, edits.tokensOf(formula));
      List<Token> classic = noted(Expansion.of(tokens, source, workings));
      if ((!source.needsArray(classic) && formula.area().size() == 1)
          || (formula.kind() == Formula.Kind.PLAIN && !FieldReadyCalls.maySpread(tokens))) {
        edits.replace(source, Formula.Kind.PLAIN, classic);
      } else if (!replaceCellByCell(source, classic)) {
        edits.replace(source, Formula.Kind.ARRAY, classic);
      }
    } catch (Declined e) {
      edits.refusals.add(source + ": " + e.fault());
    }
  }

  private boolean replaceCellByCell(FormulaCell source, List<Token> classic) {
    Area area = source.formula().area();
    if (Expansion.cellOf(classic, source, area.rows() - 1, area.columns() - 1).isEmpty()) {
      return false;
    }
    area.forEachCell(
        (row, column) -> {
          List<Token> item =
              Expansion.cellOf(classic, source, row - area.top(), column - area.left())
                  .orElseThrow();
          edits.replace(
              source, Formula.of(Formula.Kind.PLAIN, Token.join(item), Area.cell(row, column)));
        });
    return true;
  }

  private List<Token> noted(List<Token> classic) {
    classic.stream().filter(Excel2010::lacks).forEach(token -> newer.add(token.functionName()));
    return classic;
  }
}
