package org.fieldready.testing;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.fieldready.engine.Finding;
import org.fieldready.engine.Recalculation;
import org.fieldready.function.value.Bool;
import org.fieldready.function.value.ErrorValue;
import org.fieldready.function.value.Num;
import org.fieldready.function.value.Scalar;
import org.fieldready.function.value.Text;
import org.fieldready.workbook.Book;
import org.fieldready.workbook.Worksheet;
import org.fieldready.workbook.formula.Area;
import org.fieldready.workbook.io.WorkbookFiles;

/** What the cells of a calculated workbook hold, by addresses such as {@code Data!A1}. */
public record Results(Map<String, Object> cells) {
  /** The values stored in a file. */
  public static Results of(Path file) throws IOException {
    return new Results(StoredCells.of(Parts.of(file)));
  }

  /** What the engine makes of a file, whatever it stores. TRUE is 1, as it is in LibreOffice. */
  public static Results byEngine(Path file) throws IOException {
    return byEngine(WorkbookFiles.of(Files.readAllBytes(file)).book());
  }

  public static Results byEngine(Book book) throws IOException {
    Recalculation results = Recalculation.of(book);
    assertThat(results.findings()).noneMatch(finding -> finding.kind() == Finding.Kind.DECLINED);
    Map<String, Object> cells = new LinkedHashMap<>();
    for (Worksheet sheet : book.sheets()) {
      Area.sized(0, 0, sheet.lastRow(0, sheet.width()) + 1, sheet.width())
          .forEachCell(
              (row, column) ->
                  cells.put(
                      sheet.name() + "!" + Area.cellName(row, column),
                      plain(results.valueAt(sheet, row, column))));
    }
    cells.values().removeIf(""::equals);
    return new Results(cells);
  }

  private static Object plain(Scalar value) {
    if (value instanceof Num number) {
      return number.value();
    }
    if (value instanceof Bool flag) {
      return flag.isTrue() ? 1.0 : 0.0;
    }
    if (value instanceof Text text) {
      return text.value();
    }
    return value instanceof ErrorValue error ? error.code().text() : "";
  }

  /** A range, as {@code eval -} would print it. */
  public String printed(String sheet, CellRangeAddress range) {
    return IntStream.rangeClosed(range.getFirstRow(), range.getLastRow())
        .mapToObj(
            row ->
                IntStream.rangeClosed(range.getFirstColumn(), range.getLastColumn())
                    .mapToObj(
                        column ->
                            String.valueOf(cells.get(sheet + "!" + new CellAddress(row, column))))
                    .collect(joining(",")))
        .collect(joining(";"));
  }

  /** What stands under a header, down to the first empty cell. */
  public List<Object> column(String sheet, String header) {
    CellAddress top = find(sheet, header);
    return IntStream.iterate(top.getRow() + 1, row -> row + 1)
        .mapToObj(row -> at(sheet, row, top.getColumn()))
        .takeWhile(Objects::nonNull)
        .toList();
  }

  public double[] numbers(String sheet, String header) {
    return column(sheet, header).stream().mapToDouble(Double.class::cast).toArray();
  }

  /** The rows of the table that has this header, each by its headers, without the blank ones. */
  public List<Map<String, Object>> table(String sheet, String header) {
    int top = find(sheet, header).getRow();
    Map<Integer, Map<String, Object>> rows = new TreeMap<>();
    addresses(sheet)
        .filter(cell -> cell.getRow() > top)
        .forEach(
            cell ->
                rows.computeIfAbsent(cell.getRow(), unused -> new HashMap<>())
                    .put(
                        (String) at(sheet, top, cell.getColumn()),
                        at(sheet, cell.getRow(), cell.getColumn())));
    return List.copyOf(rows.values());
  }

  /** The number to the right of a label. */
  public double fact(String sheet, String label) {
    CellAddress place = find(sheet, label);
    return (Double) at(sheet, place.getRow(), place.getColumn() + 1);
  }

  /** All that a sheet shows, as one text. */
  public String text(String sheet) {
    return addresses(sheet)
        .map(cell -> at(sheet, cell.getRow(), cell.getColumn()).toString())
        .collect(joining("\n"));
  }

  public List<String> errors() {
    return cells.entrySet().stream()
        .filter(cell -> cell.getValue().toString().matches("#[A-Z/0]+[!?]?"))
        .map(Object::toString)
        .toList();
  }

  private CellAddress find(String sheet, String text) {
    return addresses(sheet)
        .filter(
            cell -> (cell.getRow() > 0 && text.equals(at(sheet, cell.getRow(), cell.getColumn()))))
        .findFirst()
        .orElseThrow(() -> new AssertionError(sheet + " has no " + text));
  }

  private Stream<CellAddress> addresses(String sheet) {
    return cells.keySet().stream()
        .filter(cell -> cell.startsWith(sheet + "!"))
        .map(cell -> new CellAddress(cell.substring(sheet.length() + 1)));
  }

  private Object at(String sheet, int row, int column) {
    return cells.get(sheet + "!" + new CellAddress(row, column));
  }

  /** The cells of either workbook that differ, outside the sheets that differ by edition. */
  public List<String> differencesFrom(Results expected) {
    return Stream.concat(expected.cells.keySet().stream(), cells.keySet().stream())
        .distinct()
        .filter(
            cell ->
                !cell.matches("(Workings|KnownAnswers)!.*")
                    && !agree(expected.cells.get(cell), cells.get(cell)))
        .map(cell -> cell + " is " + cells.get(cell) + ", not " + expected.cells.get(cell))
        .toList();
  }

  private static boolean agree(Object expected, Object actual) {
    return expected instanceof Double a && actual instanceof Double b
        ? Math.abs(a - b) <= 1e-6 * Math.abs(a) + 1e-12
        : Objects.equals(expected, actual);
  }
}
