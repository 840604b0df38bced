package org.fieldready.layout;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.fieldready.engine.ArrayNeed;
import org.fieldready.function.Catalog;
import org.fieldready.function.value.Scalar;
import org.fieldready.function.value.Text;
import org.fieldready.workbook.Formula;
import org.fieldready.workbook.Worksheet;
import org.fieldready.workbook.formula.Area;
import org.fieldready.workbook.formula.Lexer;
import org.fieldready.workbook.formula.Reference;
import org.fieldready.workbook.formula.Token;
import org.jspecify.annotations.Nullable;

/** Cells of one column that have one look and one kind of content. Every sheet is made of these. */
public final class ColumnBlock {
  /** A look that holds while a condition does. */
  record Mark(Tone tone, String condition) {}

  final Page page;
  final int top;
  final int column;
  final int rows;
  final Format format;
  final List<Mark> marks = new ArrayList<>();

  /** The blocks whose formulas read it as a range. */
  final Set<ColumnBlock> readers = new HashSet<>();

  /** The table in which the bare names in its formulas are looked up. */
  String scope = "";

  /** The table whose row numbers it holds; empty if it holds anything else. */
  String holdsRowOf = "";

  /** How many columns each cell is merged across; 0 for all the rest that are in view. */
  int span = 1;

  /** The column that it must not be merged across, if it takes all the rest. */
  int endsBefore = Integer.MAX_VALUE;

  Role role;

  /** How many columns, from its own, its marks cover. */
  int markedColumns = 1;

  /** How many lines of text it has room for at the least. */
  int leastLines = 1;

  /** A title on a line of its own above its text, within the same cell. */
  String title = "";

  List<? extends Scalar> values = List.of();

  /** One formula for all the rows, or one for each. */
  List<String> formulas = List.of();

  private List<String> resolved = List.of();

  @Nullable Validation validation;

  ColumnBlock(Page page, Area area, Role role, Format format) {
    this.page = page;
    this.top = area.top();
    this.column = area.left();
    this.rows = area.rows();
    this.role = role;
    this.format = format;
    page.blocks.add(this);
  }

  /**
   * Marks the cells while the condition holds. It may refer only to cells of the same sheet. Of
   * several marks, the first that holds is shown.
   */
  public ColumnBlock mark(Tone tone, String condition) {
    marks.add(new Mark(tone, condition));
    return this;
  }

  /** Marks the cells while {@code message} says anything: as a warning if it has that sign. */
  public ColumnBlock markByMessage(String message) {
    return mark(Tone.WARNING, hasSign(message, "warning")).mark(Tone.PROBLEM, message + "<>\"\"");
  }

  public ColumnBlock validate(Validation rule) {
    validation = rule;
    return this;
  }

  /** The whole columns from this one to that of {@code last}, as another sheet refers to them. */
  public String wholeColumnsTo(ColumnBlock last) {
    return page.prefix() + Reference.fixed(new Area(0, column, Area.MAX_ROWS - 1, last.column));
  }

  /** The cell just above the block. */
  public String header() {
    return page.prefix() + Reference.fixed(Area.cell(top - 1, column));
  }

  public String address() {
    return page.prefix() + Reference.fixed(area());
  }

  /** Marks the cells while {@code line} begins with the sign of a problem or a warning. */
  ColumnBlock markBySign(String line) {
    return mark(Tone.PROBLEM, hasSign(line, "status")).mark(Tone.WARNING, hasSign(line, "warning"));
  }

  /** The condition that a cell begins with the wording for {@code kind.sign}. */
  static String hasSign(String cell, String kind) {
    return "LEFT(" + cell + ",1)=SAY(" + kind + ".sign)";
  }

  ColumnBlock text(String text) {
    values = List.of(new Text(text));
    return this;
  }

  /** The calculated value of a row as text. */
  String shown(int row) {
    return format.show(page.cells.stored(top + row, column));
  }

  boolean isInputColumn() {
    return role == Role.INPUT && rows > 1;
  }

  ColumnBlock across() {
    span = 0;
    return this;
  }

  int lastColumn() {
    return span == 0
        ? Math.max(column, Math.min(endsBefore - 1, page.lastColumnInView()))
        : column + span - 1;
  }

  Area area() {
    return Area.sized(top, column, rows, 1);
  }

  /** Makes its calculated results its values. */
  void dropFormulas() {
    values =
        IntStream.range(top, top + rows).mapToObj(row -> page.cells.stored(row, column)).toList();
    formulas = List.of();
  }

  /** Finds the cells that its formulas name. */
  void resolve() {
    resolved =
        IntStream.range(0, formulas.size())
            .mapToObj(row -> new Notation(this, row).resolve(formulas.get(row)))
            .toList();
  }

  /** Puts its values and its resolved formulas into a sheet. */
  void fill(Worksheet cells) {
    for (int row = 0; row < values.size(); row++) {
      cells.store(top + row, column, values.get(row));
    }
    for (int first = 0; first < formulas.size(); first++) {
      String text = Waking.together(this, resolved.get(first));
      // Only in an array formula does every host work out an argument such as (C:C="Combine").
      List<Token> tokens = Lexer.tokens(text);
      boolean isArray = tokens.stream().anyMatch(ColumnBlock::isOurCall) && ArrayNeed.of(tokens);
      Area origin = Area.cell(top + first, column);
      Area filled = formulas.size() == 1 ? area() : origin;
      filled.forEachCell(
          (row, left) ->
              cells.add(
                  new Formula(
                      isArray ? Formula.Kind.ARRAY : Formula.Kind.PLAIN,
                      text,
                      Area.cell(row, left),
                      origin)));
    }
  }

  private static boolean isOurCall(Token token) {
    return token.kind() == Token.Kind.FUNCTION && Catalog.find(token.body()).isPresent();
  }
}
