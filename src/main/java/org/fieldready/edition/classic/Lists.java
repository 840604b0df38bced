package org.fieldready.edition.classic;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fieldready.function.value.ErrorCode;

/**
 * Lists that belong together, checked by the rules that all our functions share. Afterwards <code>
 * {count}</code> is the number of rows that count, and <code>{used}</code> is 1 or 0 for each row.
 *
 * <p>Without an array formula, IF cannot skip a row. So a term is worked out for all rows, and must
 * be a number in each. In a row that does not count, the lists hold 0 or the row's own numbers.
 */
final class Lists {
  private static final String FAR = "1E+300";

  private final Steps steps;
  private final int rows;
  private final boolean isTrimmed;

  private Lists(Steps steps, ListTable table, boolean isTrimmed) {
    this.steps = steps;
    this.rows = table.rows();
    this.isTrimmed = isTrimmed;
  }

  static Lists whole(Steps steps, List<ListArgument> lists) {
    return counted(steps, new ListTable(steps, lists, Optional.empty()));
  }

  static Lists byFlags(Steps steps, List<ListArgument> lists, ListArgument include) {
    Lists counted = counted(steps, new ListTable(steps, lists, Optional.of(include)));
    counted.requireFlags();
    return counted;
  }

  static Lists byCondition(Steps steps, List<ListArgument> lists, ListArgument.Condition include) {
    ListTable table = new ListTable(steps, lists, Optional.empty());
    Lists chosen = new Lists(steps, table, true);
    for (String range : include.ranges()) {
      steps.bind("range", range).require(ErrorCode.VALUE, "ROWS({range})={length}");
    }
    Stream.concat(Stream.of("used", "oddRow"), lists.stream().map(ListArgument::name))
        .forEach(chosen::trim);
    steps
        .bind("include", "(" + include.formula().text() + ")")
        .let("lastOddRow", largestOf("(1*{include}<>0)*{oddRow}", table.rows()))
        .inline("used", "{include}*{used}");
    table.requireNoOddRow();
    if (!include.formula().isComparison()) {
      chosen.requireFlags();
    }
    steps.let("count", "SUMPRODUCT({used})");
    return chosen;
  }

  /** The largest value of an expression on ranges of so many rows. */
  static String largestOf(String array, int rows) {
    return extreme("MAX", array, rows);
  }

  /**
   * LibreOffice needs the SUMPRODUCT to work out an array, and some other programs the INDEX. But
   * LibreOffice's INDEX refuses an expression on single cells.
   */
  private static String extreme(String function, String array, int rows) {
    return "SUMPRODUCT(%s(%s))".formatted(function, rows == 1 ? array : "INDEX(" + array + ",0)");
  }

  /** The rows that a step beside the lists needs. */
  int rows() {
    return rows;
  }

  /** A step beside the lists that is the same for every {@code include}. An error becomes 1. */
  void shared(String name, String formula) {
    steps.shared().column(name, rows, "IFERROR(" + formula + ",1)");
    if (isTrimmed) {
      trim(name);
    }
  }

  /** A step with the term for each row that counts, and 0 for the others. */
  Steps column(String name, String term) {
    return steps.column(name, rows, "IF({used}=0,0," + term + ")");
  }

  String sum(String term) {
    return "SUMPRODUCT({used}*(" + term + "))";
  }

  String min(String term) {
    return extreme("MIN", "{used}*(" + term + ")+(1-{used})*" + FAR, rows);
  }

  String max(String term) {
    return largestOf("{used}*(" + term + ")-(1-{used})*" + FAR, rows);
  }

  /**
   * Adds the step {@code place}: how many rows count, up to each. {@code SUMIF([place],2,[list])}
   * is then the second item that counts, or 0 if there is none.
   */
  void number() {
    String first = steps.cell("used", 0, 0);
    steps.bind("first", first).shared().column("place", rows, "SUM({first}:{used})");
  }

  /** Closes the gaps. Each list gets so many rows: those that count, and zeros after them. */
  void compact(int length, String... names) {
    number();
    steps
        .require(ErrorCode.REF, "{count}<=" + length)
        .shared()
        .columns(
            "withoutGaps",
            length,
            List.of(names),
            Arrays.stream(names).map(name -> "SUMIF([place],{row},[" + name + "])").toList());
  }

  private static Lists counted(Steps steps, ListTable table) {
    steps.shared().let("lastOddRow", "MAX({oddRow})").let("count", "SUM({used})");
    table.requireNoOddRow();
    return new Lists(steps, table, false);
  }

  private void requireFlags() {
    steps.domain(sum("{used}*({used}<>1)") + "=0");
  }

  /** A condition has as many rows as the lists have now, which may be fewer than their steps. */
  private void trim(String name) {
    ResultCells cells = steps.cellsOf(name);
    steps.bind(
        name,
        new ResultCells(cells.area(), false, steps.cell("length", 0, 0)).text(""),
        new ResultCells(cells.area(), true).cell(0, 0).text(""));
  }
}
