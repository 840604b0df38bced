package org.fieldready.layout;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fieldready.workbook.formula.Area;
import org.fieldready.workbook.formula.Lexer;
import org.fieldready.workbook.formula.Reference;
import org.fieldready.workbook.formula.Rewriter;
import org.fieldready.workbook.formula.Token;

/**
 * Turns a formula that names columns into one that names cells.
 *
 * <ul>
 *   <li><code>{meter}</code> is this row's cell of a column of the same table; <code>{meter^}
 *       </code> is the one above.
 *   <li><code>{machines.meter}</code> is the cell in the same row of a table beside this one, or
 *       the only cell of any.
 *   <li><code>{machines.meter&#64;place}</code> is the cell in the row whose number the column
 *       {@code place} holds. That must be {@linkplain Table#rowOf declared} as a row of {@code
 *       machines}.
 *   <li><code>{first:last}</code> runs across columns, and {@code [machines.meter]} is a whole
 *       column.
 *   <li><code>[hours&#64;first:last]</code> is the rows between two such numbers.
 *   <li>A column that depends on its own earlier rows must touch no later ones. {@code [hours^]} is
 *       the rows above this one, <code>{hours&#64;^place}</code> is one of them, and <code>
 *       [hours&#64;first^]</code> runs from a row down to this one. {@code [hours^^]} is only
 *       {@linkplain Table#pickingAbove the near ones} above.
 *   <li><code>{#}</code> is the row's number, from 1. Array formulas must take it from a column.
 *   <li>{@code LARGEST(…)} is the largest value of an expression on ranges of two rows or more.
 *   <li>{@code SAY(key, values…)} is a sentence from the wording; see {@link Sentence}.
 * </ul>
 */
final class Notation {
  /** In a table that looks back only so far, what turns a row's number into its place above. */
  static final String SHIFT = "lookBack";

  /** The place above at which the near rows begin. */
  static final String NEAR = "nearest";

  private static final Pattern PIECE =
      Pattern.compile(
          "\"[^\"]*+\"|'[^']*+'|\\s+|\\{#}|\\{([a-z][\\w.:]*)(\\^|@\\^?[\\w.]+)?}"
              + "|\\[([\\w.:]+)(\\^{1,2}|@[\\w.:]+\\^?)?]");

  private final ColumnBlock home;
  private final int row;

  /** For a formula in a row of {@code home}, counted from 0. */
  Notation(ColumnBlock home, int row) {
    this.home = home;
    this.row = row;
  }

  String resolve(String formula) {
    String addressed =
        PIECE.matcher(formula).replaceAll(piece -> Matcher.quoteReplacement(resolve(piece)));
    return Sentence.expand(withMaxima(Lexer.tokens(addressed)), home.page.design.words());
  }

  /** LibreOffice needs the SUMPRODUCT to work out an array, and some other programs the INDEX. */
  private static List<Token> withMaxima(List<Token> tokens) {
    return Rewriter.replaceCalls(
        tokens,
        call ->
            Optional.of(call)
                .filter(found -> found.name().body().equals("LARGEST"))
                .map(found -> Token.join(found.arguments().get(0)))
                .map(array -> Lexer.tokens("SUMPRODUCT(MAX(INDEX(" + array + ",0)))")));
  }

  private String resolve(MatchResult piece) {
    String name = piece.group(1);
    String suffix = piece.group(2);
    if (piece.group(3) != null) {
      return range(piece.group(3), Objects.requireNonNullElse(piece.group(4), ""));
    }
    if (name == null) {
      return piece.group().equals("{#}") ? "(ROW()-" + home.top + ")" : piece.group().strip();
    }
    if (suffix == null || suffix.equals("^")) {
      return cells(name, suffix == null ? row : row - 1);
    }
    return suffix.startsWith("@^")
        ? "INDEX(" + rowsAbove(name) + "," + rowIn(name, suffix.substring(2)) + "+" + shift() + ")"
        : picked(name, suffix.substring(1));
  }

  private String range(String names, String suffix) {
    if (!suffix.startsWith("@")) {
      return switch (suffix) {
        case "^" -> rowsAbove(names);
        case "^^" ->
            "INDEX(%s,%s):%s".formatted(rowsAbove(names), cells(NEAR, row), cells(names, row - 1));
        default -> columns(names);
      };
    }
    if (suffix.endsWith("^")) {
      return downToThisRow(names, suffix.substring(1, suffix.length() - 1));
    }
    String[] ends = suffix.substring(1).split(":", -1);
    return picked(names, ends[0]) + ":" + picked(names, ends[1]);
  }

  private String picked(String names, String place) {
    return "INDEX(" + columns(names) + "," + rowIn(names, place) + ")";
  }

  /** The cell of {@code place}, which must hold a row of these columns. */
  private String rowIn(String names, String place) {
    String table = find(names).get(0).scope;
    require(
        home.page.design.rows.areSame(find(place).get(0).holdsRowOf, table),
        place + " is not declared as a row of " + table);
    return cells(place, row);
  }

  private void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException("in " + home.scope + ", " + otherwise);
    }
  }

  private String downToThisRow(String names, String place) {
    List<ColumnBlock> ends = find(names);
    ColumnBlock first = ends.get(0);
    return "INDEX(%s:$%s,%s+%s):$%s"
        .formatted(
            highestSeen(first),
            Area.cellName(first.top + row, first.column),
            rowIn(names, place),
            shift(),
            Area.cellName(first.top + row, ends.get(ends.size() - 1).column));
  }

  /** The label, or in a table that looks back only so far, a cell that moves down with the row. */
  private String highestSeen(ColumnBlock column) {
    return looksBack()
        ? "$" + Area.cellName(1 + row, column.column)
        : Reference.fixed(Area.cell(column.top - 1, column.column)).toString();
  }

  private String shift() {
    return looksBack() ? cells(SHIFT, row) : "1";
  }

  private boolean looksBack() {
    return home.page.design.rows.looksBack(home.scope);
  }

  private String columns(String names) {
    List<ColumnBlock> ends = find(names);
    ends.forEach(end -> end.readers.add(home));
    return prefix(ends.get(0))
        + Reference.fixed(ends.get(0).area().span(ends.get(ends.size() - 1).area()));
  }

  private String rowsAbove(String names) {
    List<ColumnBlock> ends = find(names);
    ends.forEach(end -> end.readers.add(home));
    ColumnBlock first = ends.get(0);
    return prefix(first)
        + highestSeen(first)
        + ":$"
        + Area.cellName(first.top + row - 1, ends.get(ends.size() - 1).column);
  }

  private String cells(String names, int index) {
    List<ColumnBlock> ends = find(names);
    if (ends.get(0).rows == 1 && index >= 0) {
      return columns(names);
    }
    require(
        home.page.design.rows.areSame(home.scope, ends.get(0).scope),
        names + " is in a table that is not beside it");
    return prefix(ends.get(0))
        + ends.stream()
            .map(end -> "$" + Area.cellName(end.top + index, end.column))
            .collect(joining(":"));
  }

  private List<ColumnBlock> find(String names) {
    int dot = names.indexOf('.');
    String table = dot < 0 ? home.scope : names.substring(0, dot);
    return Arrays.stream(names.substring(dot + 1).split(":", -1))
        .map(name -> home.page.design.block(table + "." + name))
        .toList();
  }

  private String prefix(ColumnBlock block) {
    return block.page == home.page ? "" : block.page.prefix();
  }
}
