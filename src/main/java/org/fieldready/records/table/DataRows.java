package org.fieldready.records.table;

import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fieldready.function.value.Num;
import org.fieldready.function.value.NumberText;
import org.fieldready.records.schema.Field;
import org.fieldready.records.schema.Quantity;
import org.fieldready.records.source.Grid;

/** Tells a table's records from its blank rows, column numbers, totals and footnotes. */
final class DataRows {
  /** The fields whose rows add up. */
  static final Set<String> ADDED = Set.of("worked", "repair", "labour", "area");

  private static final int LEAST_TOTALLED = 3;

  private final Grid grid;
  private final HeaderRow header;
  private final SourceTable table;
  private final List<Integer> rows;

  private DataRows(HeaderRow header, int end, SourceTable table) {
    this.grid = header.block().grid();
    this.header = header;
    this.table = table;
    this.rows = filled(header, end);
  }

  /** The rows that are not blank under the headers, up to {@code end}. */
  static List<Integer> filled(HeaderRow header, int end) {
    Grid grid = header.block().grid();
    return IntStream.range(header.block().end(), end)
        .filter(
            row ->
                header.headings().stream().anyMatch(it -> !grid.text(row, it.column()).isEmpty()))
        .boxed()
        .collect(toCollection(ArrayList::new));
  }

  /** The rows that hold records. The table is told of each other row that is not blank. */
  static List<Integer> of(HeaderRow header, int end, SourceTable table) {
    DataRows found = new DataRows(header, end, table);
    List<Integer> rows = found.rows;
    found.drop(rows.stream().limit(1).filter(found::isColumnNumbers).toList(), "as column numbers");
    Set<Integer> totals =
        rows.stream().filter(found::isLabelledTotal).collect(toCollection(HashSet::new));
    totals.addAll(found.bareSubtotals(totals));
    found.drop(totals, "as a total");
    while (!rows.isEmpty() && found.isFootnote(rows.get(rows.size() - 1))) {
      table.leaveOut(rows.remove(rows.size() - 1), "as a note");
    }

    if (found.endsWithBareTotal()) {
      table.leaveOut(rows.remove(rows.size() - 1), "as a total");
    }
    return rows;
  }

  private void drop(Collection<Integer> dropped, String reason) {
    rows.removeAll(Set.copyOf(dropped));
    dropped.forEach(row -> table.leaveOut(row, reason));
  }

  /** Official forms count their columns 1, 2, 3, or А, Б, 1, 2. */
  private boolean isColumnNumbers(int row) {
    List<String> texts = grid.texts(row);
    List<String> numbers = texts.stream().dropWhile(text -> text.matches("[A-DА-Г]")).toList();
    return texts.size() >= Math.min(3, header.block().parts().size())
        && numbers.size() > 1
        && header.type().required().stream().anyMatch(field -> field.quantity().isText())
        && IntStream.range(0, numbers.size())
            .allMatch(i -> numbers.get(i).matches("\\(?" + (i + 1) + "[.)]?"));
  }

  /**
   * A farm may be called "Разом", so a row that has all its names is a total only if it needs just
   * one.
   */
  private boolean isLabelledTotal(int row) {
    String label = Vocabulary.plain(grid.text(row, grid.filledColumns(row).get(0)));
    List<Integer> names =
        columns(field -> field.quantity() == Quantity.NAME && field.need() != Field.Need.OPTIONAL);
    boolean isNamed =
        (names.size() > 1 && names.stream().noneMatch(column -> grid.text(row, column).isEmpty()))
            || columns(field -> field.quantity().isText()).stream()
                    .filter(column -> !grid.text(row, column).isEmpty())
                    .count()
                > 2
            || (columns(field -> field.quantity().isNumber()).isEmpty()
                && grid.isWords(row)
                && grid.filledColumns(row).size() > 1);
    return (!isNamed && isTotal(label.replaceFirst(" (?:for|of|по|за|\\d+)(?: .*)?$", "")))
        || isLabelledSubtotal(row);
  }

  /** As in "Heron 1 Total". Such words may be a name too, so the row must lack a record's date. */
  private boolean isLabelledSubtotal(int row) {
    Optional<Heading> when = header.heading("day", "season", "opened", "date", "type");
    boolean isRecord =
        when.isPresent()
            ? ColumnSample.isWhen(grid.cell(row, when.get().column()))
                || grid.text(row, when.get().column())
                    .matches(when.get().quantity().isText() ? ".+" : "\\d.*")
            : header.heading("worked", "repair", "labour").isEmpty();
    List<Integer> columns =
        when.isPresent() ? grid.filledColumns(row) : columns(field -> field.quantity().isText());
    return !isRecord
        && !grid.isWords(row)
        && columns.stream()
            .filter(
                column ->
                    columns.get(0).equals(column)
                        || !header.others().contains(column)
                        || isTotal(Vocabulary.plain(grid.text(row, column))))
            .map(column -> Vocabulary.plain(grid.text(row, column)))
            .anyMatch(
                text ->
                    isTotal(text.replaceFirst(" .*", "")) || isTotal(text.replaceFirst(".* ", "")));
  }

  private static boolean isTotal(String words) {
    return Vocabulary.phrases("total").contains(words);
  }

  private boolean isFootnote(int row) {
    boolean standsApart = grid.filledColumns(row - 1).size() < 2;
    return standsApart
        && grid.filledColumns(row).size() == 1
        && grid.isWords(row)
        && !columns(
                field ->
                    field.quantity().isNumber()
                        && (field.need() == Field.Need.REQUIRED
                            || field.quantity() == Quantity.HOURS))
            .isEmpty();
  }

  /** The rows with no date or name that add up the run of records above or below them. */
  private Set<Integer> bareSubtotals(Set<Integer> labelled) {
    Optional<Heading> key = header.heading("day", "season", "opened", "date", "machine");
    Set<Integer> found = new HashSet<>();
    if (key.isEmpty()) {
      return found;
    }
    Predicate<Integer> isKeyed =
        row -> !labelled.contains(row) && !grid.cell(row, key.get().column()).text().isEmpty();
    int least = key.get().id().equals("machine") ? 2 : 1;
    for (int i = 0; i < rows.size(); i++) {
      if (!isKeyed.test(rows.get(i))) {
        int first = i;
        while (first > 0 && isKeyed.test(rows.get(first - 1))) {
          first--;
        }
        List<Integer> above = rows.subList(first, i);
        List<Integer> below = rows.subList(i + 1, rows.size()).stream().takeWhile(isKeyed).toList();
        if ((above.size() >= least && adds(rows.get(i), above))
            || (below.size() > 1 && isNamed(below.get(0)) && adds(rows.get(i), below))) {
          found.add(rows.get(i));
        }
      }
    }
    return found;
  }

  /** A head whose rows leave out its name is needed, and is dealt with as a group's. */
  private boolean isNamed(int row) {
    return header.heading("machine").stream()
        .noneMatch(it -> grid.text(row, it.column()).isEmpty());
  }

  private boolean adds(int total, List<Integer> run) {
    List<Integer> added =
        columns(field -> ADDED.contains(field.id())).stream()
            .filter(it -> number(total, it) > 0)
            .toList();
    boolean isReading =
        run.size() == 1
            && header.heading("meter").filter(it -> number(total, it.column()) > 0).isPresent();
    return !added.isEmpty() && !isReading && added.stream().allMatch(it -> isSum(total, run, it));
  }

  private boolean endsWithBareTotal() {
    if (rows.size() <= LEAST_TOTALLED) {
      return false;
    }
    int last = rows.get(rows.size() - 1);
    return grid.filledColumns(last).stream()
        .allMatch(column -> isSum(last, rows.subList(0, rows.size() - 1), column));
  }

  private boolean isSum(int total, List<Integer> run, int column) {
    double sum = run.stream().mapToDouble(row -> number(row, column)).sum();
    return sum > 0 && Math.abs(number(total, column) - sum) < 1e-6 * sum;
  }

  private double number(int row, int column) {
    String text = grid.text(row, column);
    return grid.at(row, column) instanceof Num number
        ? number.value()
        : NumberText.parse(NumberText.isAmbiguous(text) ? text + "0" : text).orElse(0);
  }

  private List<Integer> columns(Predicate<Field> test) {
    return header.headings().stream()
        .filter(it -> test.test(it.field()))
        .map(Heading::column)
        .toList();
  }
}
