package org.fieldready.engine;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fieldready.engine.call.CallSite;
import org.fieldready.engine.call.Range;
import org.fieldready.engine.call.Ranges;
import org.fieldready.function.WorksheetFunction;
import org.fieldready.function.value.Declined;
import org.fieldready.function.value.Empty;
import org.fieldready.function.value.ErrorCode;
import org.fieldready.function.value.Value;
import org.fieldready.workbook.Book;
import org.fieldready.workbook.Dates;
import org.fieldready.workbook.DefinedName;
import org.fieldready.workbook.ExcelTable;
import org.fieldready.workbook.formula.Area;
import org.fieldready.workbook.formula.Reference;
import org.fieldready.workbook.formula.Scope;
import org.fieldready.workbook.formula.TableReference;
import org.fieldready.workbook.formula.Token;
import org.jspecify.annotations.Nullable;

/**
 * One formula at work in one place: it finds the cells, tables and names that the formula means.
 */
final class FormulaContext implements CallSite {
  private final Calculation calculation;
  private final Book book;
  private final LiveSheet sheet;
  private final Area area;
  private final @Nullable Binding variables;

  /** The values of {@link Variables}, in their order. */
  private record Binding(Value value, @Nullable Binding outer) {}

  FormulaContext(Calculation calculation, LiveSheet sheet, Area area) {
    this(calculation, sheet, area, null);
  }

  private FormulaContext(
      Calculation calculation, LiveSheet sheet, Area area, @Nullable Binding variables) {
    this.calculation = calculation;
    this.book = calculation.book();
    this.sheet = sheet;
    this.area = area;
    this.variables = variables;
  }

  int row() {
    return area.top();
  }

  int column() {
    return area.left();
  }

  /** The same place with one more variable. */
  FormulaContext with(Value value) {
    return new FormulaContext(calculation, sheet, area, new Binding(value, variables));
  }

  Value variable(int depth) {
    Binding found = requireNonNull(variables);
    for (int i = 0; i < depth; i++) {
      found = requireNonNull(found.outer);
    }
    return found.value;
  }

  /** Runs the body of a LAMBDA that was made here, with these values for its parameters. */
  Value call(Expression body, Value[] arguments, int parameters) {
    FormulaContext inner = this;
    for (int i = 0; i < parameters; i++) {
      inner = inner.with(i < arguments.length ? arguments[i] : Empty.OMITTED);
    }
    return calculation.call(body, inner);
  }

  boolean redefines(WorksheetFunction function) {
    return calculation.redefines(function);
  }

  boolean defines(String name) {
    return book.name(name, sheet.index()).filter(DefinedName::holdsLambda).isPresent();
  }

  /** The sheet of this name; an empty one means the formula's own. */
  LiveSheet sheet(String name) {
    if (name.isEmpty()) {
      return sheet;
    }
    int index = book.sheetIndex(name);
    if (index < 0) {
      throw new Declined("there is no sheet " + name, "Correct the sheet's name.");
    }
    return calculation.sheet(index);
  }

  /** What a reference or a name means in another workbook. */
  Value linked(Scope scope, Token token) {
    return calculation.links().valueOf(scope, token, sheet.sheet().name(), area);
  }

  Value cellsOfSheets(Scope scope, Reference reference) {
    Area cells = reference.from(area.top(), area.left(), sheet.height());
    int first = sheet(scope.firstSheet()).index();
    int last = sheet(scope.lastSheet()).index();
    return new Ranges(
        IntStream.rangeClosed(Math.min(first, last), Math.max(first, last))
            .mapToObj(index -> new Range(calculation.sheet(index), cells))
            .toList());
  }

  /** The table that a reference names, or else the one that the formula is in. */
  Optional<ExcelTable> tableOf(TableReference reference) {
    return reference.table().isEmpty()
        ? book.tables().stream()
            .filter(
                table ->
                    table.sheet() == sheet.index()
                        && table.area().contains(area.top(), area.left()))
            .findFirst()
        : book.table(reference.table());
  }

  Value table(TableReference reference) {
    ExcelTable table =
        tableOf(reference)
            .orElseThrow(
                () ->
                    new Declined(
                        "there is no table " + reference.table(), "Correct the table's name."));
    return new Range(calculation.sheet(table.sheet()), table.select(reference, area.top()));
  }

  Value name(Scope scope, String name) {
    Optional<DefinedName> defined = book.name(name, sheet(scope.firstSheet()).index());
    if (defined.isEmpty()) {
      return book.table(name).isPresent()
          ? table(TableReference.wholeData(name))
          : ErrorCode.NAME.value();
    }
    return calculation.valueOf(defined.get(), this);
  }

  @Override
  public Value resolve(String reference) {
    return Indirection.resolve(reference, this);
  }

  @Override
  public Area area() {
    return area;
  }

  @Override
  public Book book() {
    return book;
  }

  @Override
  public int sheetIndex() {
    return sheet.index();
  }

  @Override
  public Dates dates() {
    return Dates.of(book);
  }

  @Override
  public void markVolatile() {
    calculation.markVolatile();
  }

  @Override
  public void checkDeadline() {
    calculation.checkDeadline();
  }

  @Override
  public <T> T remember(Object key, long weight, Class<T> type, Supplier<T> work) {
    return calculation.remember(key, weight, type, work);
  }
}
