package org.fieldready.layout;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.fieldready.function.value.Scalar;
import org.fieldready.function.value.Text;
import org.fieldready.workbook.formula.Area;

/**
 * Named columns of one length. {@link Notation} says how their formulas refer to each other, and a
 * column's label is the wording for {@code table.column}.
 *
 * <p>A table is declared in one class, from top to bottom. To say more about its rows elsewhere,
 * put {@linkplain Page#table(String, String) another table beside it}.
 */
public final class Table {
  /** How the columns are put on their page. */
  enum Shape {
    COLUMNS,
    FACTS,
    HIDDEN
  }

  private static final int WIDEST_TEXT = 40;

  private final Page page;
  private final String id;
  private final Shape shape;
  private final int top;
  private final int rows;
  private final Map<String, ColumnBlock> columns = new LinkedHashMap<>();
  private final List<ColumnBlock> labels = new ArrayList<>();

  private UnaryOperator<String> guards = UnaryOperator.identity();
  private String newest = "";
  private int nextColumn;

  Table(Page page, String id, Shape shape, int top, int rows) {
    this.page = page;
    this.id = id;
    this.shape = shape;
    this.top = top;
    this.rows = rows;
  }

  /**
   * Declares columns that are blank in the rows where the condition does not hold. A guard within
   * another is tested only where the outer one holds.
   */
  public Table when(String condition, Consumer<Table> guardedColumns) {
    return guard(condition, "\"\"", guardedColumns);
  }

  /** Declares columns that are 0 where the condition does not hold, for arithmetic on ranges. */
  public Table zeroUnless(String condition, Consumer<Table> guardedColumns) {
    return guard(condition, "0", guardedColumns);
  }

  /**
   * A column that holds the number of a row of a table, or 0 for none. Only such a column can pick
   * a row, and only from that table or one beside it.
   */
  public Table rowOf(String table, String name, String formula) {
    column(name, formula).block(name).holdsRowOf = table;
    return this;
  }

  /** Lets a table that looks back pick rows above by number. Those from a given row on are near. */
  public Table pickingAbove(String firstNearRow) {
    return column(Notation.SHIFT, top + "-{#}")
        .column(Notation.NEAR, "MAX(1,%s+{%s})".formatted(firstNearRow, Notation.SHIFT));
  }

  public Table column(String name, String formula) {
    return column(name, Format.GENERAL, formula);
  }

  public Table column(String name, Format format, String formula) {
    add(name, Role.RESULT, format).formulas = List.of(guards.apply(formula));
    return this;
  }

  /** A column with a formula of its own for each row. Rows count from 1. */
  public Table rowByRow(String name, Format format, IntFunction<String> formula) {
    add(name, Role.RESULT, format).formulas =
        IntStream.rangeClosed(1, rows).mapToObj(formula).map(guards).toList();
    return this;
  }

  public Table values(String name, Format format, List<? extends Scalar> values) {
    return filled(add(name, Role.RESULT, format), values);
  }

  /** A column of the wording for these keys. */
  public Table words(String name, String... keys) {
    return values(
        name,
        Format.TEXT,
        Arrays.stream(keys).map(key -> new Text(page.design.words().get(id + "." + key))).toList());
  }

  /** Cells for people to type into, of which the first are filled. */
  public Table input(String name, Format format, List<? extends Scalar> values) {
    page.takesInput = true;
    return filled(add(name, Role.INPUT, format), values);
  }

  /** A fact that people choose from a drop-down, on a page that stays protected. */
  public Table choice(String name, Scalar first, Validation choices) {
    return filled(add(name, Role.INPUT, Format.TYPED_TEXT).validate(choices), List.of(first));
  }

  /** One cell of the newest column, added empty, as an input with its own name and format. */
  public ColumnBlock inputAt(int row, String name, Format format, Scalar value) {
    ColumnBlock whole = block(newest);
    page.blocks.remove(whole);
    ColumnBlock cell =
        new ColumnBlock(page, Area.cell(top + row, whole.column), Role.INPUT, format);
    cell.values = List.of(value);
    page.design.register(id + "." + name, cell);
    return cell;
  }

  /** Gives the newest column a label that is not in the wording. */
  public Table labelled(String label) {
    labels.get(labels.size() - 1).text(label);
    return this;
  }

  /** Makes the newest column's label a formula, known as {@code nameLabel}. */
  public Table labelledBy(Format format, String formula) {
    ColumnBlock old = labels.remove(labels.size() - 1);
    page.blocks.remove(old);
    ColumnBlock label = new ColumnBlock(page, old.area(), old.role, format);
    label.formulas = List.of(formula);
    label.scope = id;
    labels.add(label);
    page.design.register(id + "." + newest + "Label", label);
    return this;
  }

  /** Makes the newest column as narrow as a calendar's, with small, centred text. */
  public Table narrow(int characters) {
    block(newest).role = Role.NARROW;
    labels.get(labels.size() - 1).role = Role.NARROW_HEADER;
    page.widths.set(block(newest).column, characters);
    return this;
  }

  /** Keeps the columns up to the newest in view. */
  public Table frozen() {
    page.frozenColumns = nextColumn;
    return this;
  }

  /**
   * Marks all the columns from {@code first} on; {@code {this}} is each of their cells, and {@code
   * {label}} its label.
   */
  public Table markFrom(String first, Tone tone, String condition) {
    ColumnBlock block = block(first);
    block.markedColumns = nextColumn - block.column;
    block.mark(
        tone,
        condition
            .replace("{this}", Area.cellName(top, block.column))
            .replace("{label}", Area.cellName(top - 1, block.column).replaceAll("\\d+", "\\$$0")));
    return this;
  }

  /** Sets the width of the newest column, unless its label needs more. */
  public Table width(int characters) {
    page.widths.set(block(newest).column, characters);
    return this;
  }

  /** Widens the newest column, unless its values have made it wider. */
  public Table atLeastAsWideAs(int characters) {
    page.widen(block(newest).column, characters);
    return this;
  }

  /** Marks the newest column; {@code {this}} in the condition is its own cell. */
  public Table mark(Tone tone, String condition) {
    block(newest).mark(tone, condition.replace("{this}", "{" + newest + "}"));
    return this;
  }

  /** Names these columns in the workbook, so that they can be found in a file that comes back. */
  public Table publish(String... names) {
    return publishAs(id, names);
  }

  /** The same, as columns of another table that has the same rows. */
  public Table publishAs(String table, String... names) {
    for (String name : names) {
      page.design.publish(table + "_" + name, block(name).address());
    }
    return this;
  }

  /** Lets people filter the table. */
  public Table filtered() {
    page.design.filter(page, new Area(top - 1, 0, top + rows - 1, nextColumn - 1));
    return this;
  }

  /** Makes the table a part of what the command prints. */
  public Table headline() {
    page.design.headline(this);
    return this;
  }

  public ColumnBlock block(String name) {
    return requireNonNull(columns.get(name), name);
  }

  public int rows() {
    return rows;
  }

  int headerRow() {
    return top - 1;
  }

  List<List<String>> shown() {
    TableText text = new TableText(labels, List.copyOf(columns.values()));
    return shape == Shape.FACTS ? text.asFacts() : text.asRows();
  }

  private Table guard(String condition, String otherwise, Consumer<Table> guardedColumns) {
    UnaryOperator<String> outer = guards;
    guards = formula -> outer.apply("IF(" + condition + "," + formula + "," + otherwise + ")");
    guardedColumns.accept(this);
    guards = outer;
    return this;
  }

  private Table filled(ColumnBlock block, List<? extends Scalar> values) {
    block.values = values;
    if (block.format.isText() && shape == Shape.COLUMNS) {
      int longest =
          values.stream().mapToInt(value -> block.format.show(value).length()).max().orElse(0);
      page.widen(block.column, Math.min(WIDEST_TEXT, longest + 3));
    }
    return this;
  }

  private ColumnBlock add(String name, Role role, Format format) {
    String key = id + "." + name;
    String label = shape == Shape.HIDDEN ? key : page.design.words().find(key).orElse(key);
    ColumnBlock block =
        shape == Shape.FACTS ? addFact(key, label, role, format) : addColumn(label, role, format);
    block.scope = id;
    columns.put(name, block);
    newest = name;
    page.design.register(key, block);
    return block;
  }

  private ColumnBlock addColumn(String label, Role role, Format format) {
    int column = shape == Shape.HIDDEN ? page.columnCount() : nextColumn++;
    page.widen(column, format.width());
    labels.add(
        new ColumnBlock(
                page,
                Area.cell(shape == Shape.HIDDEN ? 0 : top - 1, column),
                Role.HEADER,
                format.isText() ? Format.TEXT : Format.GENERAL)
            .text(label));
    return new ColumnBlock(page, Area.sized(top, column, rows, 1), role, format);
  }

  private ColumnBlock addFact(String key, String label, Role role, Format format) {
    int row = top + columns.size();
    page.widen(0, label.length() + 3);
    page.widen(1, Format.DATE.width());
    page.widen(2, Format.GENERAL.width());
    labels.add(new ColumnBlock(page, Area.cell(row, 0), Role.RESULT, Format.TEXT).text(label));
    page.design
        .words()
        .find(key + ".remark")
        .ifPresent(
            remark ->
                new ColumnBlock(page, Area.cell(row, 2), Role.ASIDE, Format.TEXT)
                    .across()
                    .text(remark));
    return new ColumnBlock(page, Area.cell(row, 1), role, format);
  }
}
