package org.fieldready.testing;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;

/** What the cells of a calculated workbook hold, by addresses such as {@code Data!A1}. */
public record Results(Map<String, Object> cells) {
  /** The values stored in a file, as POI reads them. */
  public static Results of(Path file) throws IOException {
    Map<String, Object> cells = new LinkedHashMap<>();
    for (Sheet sheet : TestBook.open(file).poi()) {
      sheet.forEach(
          row ->
              row.forEach(
                  cell ->
                      cells.put(
                          sheet.getSheetName() + "!" + cell.getAddress(), TestBook.valueOf(cell))));
    }
    cells.values().removeIf(value -> value == null || value.equals(""));
    return new Results(cells);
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

  /** The cells of either workbook that differ, outside the sheet of workings. */
  public List<String> differencesFrom(Results expected) {
    return Stream.concat(expected.cells.keySet().stream(), cells.keySet().stream())
        .distinct()
        .filter(
            cell ->
                !cell.startsWith("Workings!") && !agree(expected.cells.get(cell), cells.get(cell)))
        .map(cell -> cell + " is " + cells.get(cell) + ", not " + expected.cells.get(cell))
        .toList();
  }

  private static boolean agree(Object expected, Object actual) {
    return expected instanceof Double a && actual instanceof Double b
        ? Math.abs(a - b) <= 1e-6 * Math.abs(a) + 1e-12
        : Objects.equals(expected, actual);
  }
}
