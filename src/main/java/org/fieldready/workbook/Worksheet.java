package org.fieldready.workbook;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fieldready.function.value.Empty;
import org.fieldready.function.value.Scalar;
import org.fieldready.workbook.formula.Area;
import org.fieldready.workbook.formula.Sharing;

/** The cells of one sheet: what is stored in them, and their formulas. */
public final class Worksheet {
  private final String name;

  /** The stored values, marked with the numbers of their formulas. */
  private final CellMap<Scalar> stored = new CellMap<>();

  private final FormulaList formulas = new FormulaList();
  private final BitSet hiddenRows = new BitSet();
  private final List<Formula> sharedInFile = new ArrayList<>();
  private boolean filtered;

  public Worksheet(String name) {
    this.name = name;
  }

  public String name() {
    return name;
  }

  /** A cell's constant, or the result that the file holds for its formula. */
  public Scalar stored(int row, int column) {
    Scalar value = stored.get(row, column);
    return value == null ? Empty.BLANK : value;
  }

  public void store(int row, int column, Scalar value) {
    stored.put(row, column, value);
  }

  public List<Formula> formulas() {
    return formulas;
  }

  public Formula formula(int number) {
    return formulas.get(number);
  }

  /** The place in {@link #formulas} of the formula that fills a cell, or −1. */
  public int formulaNumber(int row, int column) {
    return stored.markAt(row, column);
  }

  public Optional<Formula> formulaAt(int row, int column) {
    int number = formulaNumber(row, column);
    return number < 0 ? Optional.empty() : Optional.of(formulas.get(number));
  }

  public void add(Formula formula) {
    mark(formula.area(), formulas.size());
    formulas.append(sourceOf(formula), formula.row(), formula.column());
  }

  /**
   * Puts another formula in the place of one, and empties the cells that only the old one filled.
   */
  public void replace(int number, Formula formula) {
    Area before = formulas.get(number).area();
    formulas.replace(number, formula);
    mark(before, -1);
    mark(formula.area(), number);
    before.forEachCell(
        (row, column) -> {
          if (!formula.area().contains(row, column)) {
            store(row, column, Empty.BLANK);
          }
        });
  }

  /** The last row with anything in these columns, or −1. */
  public int lastRow(int left, int right) {
    return stored.lastRow(left, right);
  }

  public int width() {
    return stored.width();
  }

  public boolean isHidden(int row) {
    return hiddenRows.get(row);
  }

  /**
   * Whether a filter is at work on the sheet. Excel then takes every hidden row as filtered out.
   */
  public boolean isFiltered() {
    return filtered;
  }

  public void hide(int row) {
    hiddenRows.set(row);
  }

  public void markFiltered() {
    filtered = true;
  }

  /** Notes that the file stores this formula's text for its copies too. */
  public void markShared(Formula first) {
    sharedInFile.add(first);
  }

  /** The formulas that the file shares between cells, though {@link Sharing} forbids it. */
  public List<Formula> wronglyShared() {
    Set<Area> origins =
        sharedInFile.stream()
            .filter(first -> !Sharing.isAllowedFor(first.text()))
            .map(Formula::origin)
            .collect(toSet());
    return origins.isEmpty()
        ? List.of()
        : formulas.stream().filter(formula -> origins.contains(formula.origin())).toList();
  }

  /** The formula of this sheet that the given one is a copy of, or else that one itself. */
  @SuppressWarnings("ReferenceEquality") // Copies share their text, and comparing it would be slow.
  private Formula sourceOf(Formula formula) {
    Area origin = formula.origin();
    int number =
        formula.isCopy() && formula.area().size() == 1
            ? formulaNumber(origin.top(), origin.left())
            : -1;
    Formula source = number < 0 ? formula : formulas.sourceOf(number);
    return source.text() == formula.text()
            && source.origin() == origin
            && source.kind() == formula.kind()
        ? source
        : formula;
  }

  private void mark(Area area, int number) {
    for (int row = area.top(); row <= area.bottom(); row++) {
      for (int column = area.left(); column <= area.right(); column++) {
        stored.mark(row, column, number);
      }
    }
  }
}
