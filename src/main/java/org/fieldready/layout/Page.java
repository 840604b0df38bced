package org.fieldready.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fieldready.workbook.Worksheet;
import org.fieldready.workbook.formula.Area;
import org.fieldready.workbook.formula.Scope;
import org.jspecify.annotations.Nullable;

/**
 * One sheet. Its blocks stand below each other, in the order in which they are added. On a hidden
 * sheet, tables stand side by side.
 */
public final class Page {
  private static final int CHART_ROWS = 17;

  /** In characters: an indent, and the button of a filter. */
  private static final int ROOM_BESIDE_A_LABEL = 5;

  /** The characters across a screen of 1366 pixels, within a spreadsheet's frame. */
  private static final int SCREEN = 155;

  /** A line that is a formula may grow when the inputs change. */
  private static final int LINES_TO_GROW = 2;

  /** Charts side by side, across the page. */
  record ChartRow(int top, int rows, List<Chart> charts) {}

  final Design design;
  final String name;
  Worksheet cells;
  final List<ColumnBlock> blocks = new ArrayList<>();
  final List<ChartRow> chartRows = new ArrayList<>();
  final List<Integer> widths = new ArrayList<>();
  boolean isHidden;
  boolean takesInput;
  int frozenColumns = 1;

  /** The long table whose header stays in view and repeats in print. */
  @Nullable Table mainTable;

  @Nullable Orientation oneSheet;

  Page(Design design, String name) {
    this.design = design;
    this.name = name;
    this.cells = new Worksheet(name);
  }

  /** Sets the least widths of the first columns, in characters. */
  public Page widths(int... least) {
    IntStream.range(0, least.length).forEach(column -> widen(column, least[column]));
    return this;
  }

  /** Shrinks the page to print on one sheet of paper. */
  public Page onOneSheet(Orientation orientation) {
    oneSheet = orientation;
    return this;
  }

  public Page title(String text) {
    line(0, Role.TITLE).text(text);
    return this;
  }

  /**
   * A title and a remark in one cell, over a blank row. A table that follows touches no merged
   * cell, which would keep Excel from sorting it.
   */
  public Page titleApart(String title, String remark) {
    line(0, Role.REMARK).text(remark).title = title;
    line(0, Role.REMARK).span = 1;
    return this;
  }

  public Page heading(String key) {
    line(1, Role.HEADING).text(design.words().get(key));
    return this;
  }

  /** A heading that is a formula. */
  public Page caption(String formula) {
    line(0, Role.HEADING).formulas = List.of(formula);
    return this;
  }

  public Page paragraph(String text) {
    line(0, Role.PARAGRAPH).text(text);
    return this;
  }

  /** The lines of the wording for {@code steps}, numbered, under their heading. */
  public Page steps() {
    heading("start.steps");
    List<String> steps = design.words().get("steps").lines().toList();
    IntStream.range(0, steps.size()).forEach(i -> paragraph((i + 1) + ". " + steps.get(i)));
    return this;
  }

  public Page remark(String text) {
    line(0, Role.REMARK).text(text);
    return this;
  }

  /**
   * A remark that is a formula. It is marked if it begins with the sign of a problem or a warning.
   */
  public Page notice(String formula) {
    String id = "line" + blocks.size() + "of" + design.pages().indexOf(this);
    calculated(line(0, Role.REMARK), "notice", id, formula).markBySign("{" + id + "}");
    return this;
  }

  /**
   * A formula at the top of the last column, known as {@code table.status}. It cannot stand over a
   * column that it reads whole: that would be a circle.
   */
  public void status(String table, String formula) {
    int column = columnCount() - 1;
    blocks.stream().filter(block -> block.top == 0).forEach(block -> block.endsBefore = column);
    ColumnBlock cell = new ColumnBlock(this, Area.cell(0, column), Role.VERDICT, Format.TEXT);
    calculated(cell, table, "status", formula).markBySign("{status}").leastLines =
        LINES_TO_GROW + 1;
  }

  /**
   * A conclusion in words, which formulas know as {@code verdict.id}. It is marked if it begins
   * with the sign of a problem.
   */
  public void verdict(String id, String formula) {
    conclude(Role.VERDICT, id, formula)
        .mark(Tone.WARNING, ColumnBlock.hasSign("{" + id + "}", "status"));
  }

  /** A conclusion in plain type, which may be blank. */
  public void finding(String id, String formula) {
    conclude(Role.PARAGRAPH, id, formula);
  }

  /** A line that is blank until something is wrong with the inputs. */
  public void alarm(String formula) {
    String id = "alarm" + blocks.size() + "of" + design.pages().indexOf(this);
    ColumnBlock line = conclude(Role.PARAGRAPH, id, formula);
    line.leastLines = 1;
    line.markByMessage("{" + id + "}");
  }

  /** A conclusion that is known already. */
  public Page statement(String text) {
    line(0, Role.VERDICT).text(text);
    return this;
  }

  /** A conclusion that is known already, and calls for action. */
  public Page alert(String text) {
    line(0, Role.ALERT).text(text);
    return this;
  }

  /** Leaves a row empty. */
  public Page gap() {
    line(0, Role.REMARK);
    return this;
  }

  /** A table with a header over each column. */
  public Table table(String id, int rows) {
    design.rows.declare(id, rows);
    return isHidden
        ? new Table(this, id, Table.Shape.HIDDEN, 1, rows)
        : new Table(this, id, Table.Shape.COLUMNS, nextRow() + 1, rows);
  }

  /** A table with a row for each row of an earlier one, which its formulas may read row by row. */
  public Table table(String id, String beside) {
    Table table = table(id, design.rows.countOf(beside));
    design.rows.share(id, beside);
    return table;
  }

  /**
   * A hidden table whose formulas read their own table's rows above them, but only so many.
   * LibreOffice tells every formula of a change in any cell that it sees, which for all rows above
   * would grow with their square.
   */
  public Table tableLookingBack(String id, int rows, int lookBack) {
    design.rows.declare(id, rows);
    design.rows.lookBack(id);
    return new Table(this, id, Table.Shape.HIDDEN, 1 + lookBack, rows);
  }

  /** The same, with a row for each row of an earlier table. */
  public Table tableLookingBack(String id, String beside, int lookBack) {
    design.rows.share(id, beside);
    return tableLookingBack(id, design.rows.countOf(beside), lookBack);
  }

  /** A table that takes the rest of the sheet, under a frozen header. */
  public Table mainTable(String id, int rows) {
    mainTable = table(id, rows);
    return mainTable;
  }

  /** The same, with a row for each row of an earlier table. */
  public Table mainTable(String id, String beside) {
    mainTable = table(id, beside);
    return mainTable;
  }

  /** Single values, each on a row of its own behind its label. */
  public Table facts(String id) {
    return new Table(this, id, Table.Shape.FACTS, nextRow(), 1);
  }

  public Page charts(Chart... charts) {
    chartRows.add(new ChartRow(nextRow() + 1, CHART_ROWS, List.of(charts)));
    return this;
  }

  /** Widens each column until no word of its calculated label breaks. */
  void fitLabels() {
    for (ColumnBlock block : blocks) {
      if (block.role == Role.HEADER) {
        int longestWord =
            Arrays.stream(block.shown(0).split(" ", -1)).mapToInt(String::length).max().orElse(0);
        widen(block.column, longestWord + ROOM_BESIDE_A_LABEL);
      }
    }
  }

  /** The last column that a small laptop shows. */
  int lastColumnInView() {
    return (int) IntStream.range(1, columnCount()).filter(last -> width(0, last) <= SCREEN).count();
  }

  /** Makes the calculated results plain values. */
  void dropFormulas() {
    blocks.forEach(ColumnBlock::dropFormulas);
    cells = new Worksheet(name);
    blocks.forEach(block -> block.fill(cells));
  }

  int nextRow() {
    return IntStream.concat(
            blocks.stream().mapToInt(block -> block.top + block.rows),
            chartRows.stream().mapToInt(row -> row.top + row.rows))
        .max()
        .orElse(0);
  }

  void widen(int column, int width) {
    while (widths.size() <= column) {
      widths.add(0);
    }
    widths.set(column, Math.max(width, widths.get(column)));
  }

  int columnCount() {
    return widths.size();
  }

  /** The width of the columns from {@code first} to {@code last}, in characters. */
  int width(int first, int last) {
    return widths.subList(first, last + 1).stream().mapToInt(Integer::intValue).sum();
  }

  int width() {
    return width(0, columnCount() - 1);
  }

  String prefix() {
    return Scope.prefixFor(name);
  }

  private ColumnBlock line(int gap, Role role) {
    return new ColumnBlock(this, Area.cell(nextRow() + gap, 0), role, Format.TEXT).across();
  }

  private ColumnBlock conclude(Role role, String id, String formula) {
    return calculated(
        line(0, role),
        "verdict",
        id,
        design.silence.isEmpty() ? formula : "IF(" + design.silence + ",\"\"," + formula + ")");
  }

  private ColumnBlock calculated(ColumnBlock line, String scope, String id, String formula) {
    line.formulas = List.of(formula);
    line.scope = scope;
    line.leastLines = LINES_TO_GROW;
    design.register(scope + "." + id, line);
    return line;
  }
}
