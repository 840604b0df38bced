package org.fieldready.edition.classic;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fieldready.function.value.Declined;
import org.fieldready.function.value.Text;
import org.fieldready.support.Language;
import org.fieldready.support.Words;
import org.fieldready.workbook.Book;
import org.fieldready.workbook.Formula;
import org.fieldready.workbook.Worksheet;
import org.fieldready.workbook.formula.Area;
import org.fieldready.workbook.formula.Scope;

/**
 * The sheet of workings. Each step has a block of rows with its label; equal steps are one. Its
 * formulas are filled down, so that a spreadsheet parses each of them once.
 */
public final class Workings {
  /** The columns that hold labels or headers. */
  public static final int LABEL_COLUMNS = 3;

  public static final String NAME = "Workings";

  private static final int HEADER_ROW = 2;
  private static final int FIRST_COLUMN = 2;
  private static final int LEAST_CUT = 1_000;
  private static final int LEAST_ROOM = 10;
  private static final int LONGEST_FORMULA = 6_000;

  /** One formula for a column of so many rows: filled down, or else an array formula. */
  record Piece(String formula, int rows, boolean isArray) {}

  private record Step(String owner, String label, List<List<Piece>> lines, Area area) {}

  private final String name;
  private final int cut;
  private final boolean listsMayGrow;
  private final Map<List<List<Piece>>, Step> steps = new LinkedHashMap<>();
  private int nextRow = HEADER_ROW + 1;

  /** The lists of our own templates never grow: they are copies on a hidden sheet. */
  public Workings(Book book, boolean listsMayGrow) {
    this(freeName(book), cutFor(book), listsMayGrow);
  }

  private Workings(String name, int cut, boolean listsMayGrow) {
    this.name = name;
    this.cut = cut;
    this.listsMayGrow = listsMayGrow;
  }

  /** What a reference to the sheet begins with. */
  public String prefix() {
    return Scope.prefixFor(name);
  }

  /** The sheet; none if there are no steps. */
  public Optional<Worksheet> toSheet(Language language) {
    Words words = new Words(language, "workings");
    Worksheet sheet = new Worksheet(name);
    sheet.store(0, 0, new Text(words.get("title")));
    sheet.store(1, 0, new Text(words.get("explanation")));
    List<String> headers = List.of("owner", "step", "value");
    for (int i = 0; i < headers.size(); i++) {
      sheet.store(HEADER_ROW, i, new Text(words.get("header." + headers.get(i))));
    }
    String lastOwner = "";
    for (Step step : steps.values()) {
      int row = step.area.top();
      if (!step.owner.equals(lastOwner)) {
        sheet.store(row, 0, new Text(step.owner));
        lastOwner = step.owner;
      }
      sheet.store(
          row, 1, new Text(words.find("step." + step.label).orElseGet(() -> spaced(step.label))));
      for (List<Piece> line : step.lines) {
        for (int i = 0; i < line.size(); i++) {
          fill(sheet, line.get(i), Area.cell(row, FIRST_COLUMN + i));
        }
        row += line.get(0).rows;
      }
    }
    return Optional.of(sheet).filter(unused -> !steps.isEmpty());
  }

  /** An empty sheet like this one, on which to try something out. */
  Workings scratch() {
    return new Workings(name, cut, listsMayGrow);
  }

  /** The last row of a whole column that is read. */
  int cut() {
    return cut;
  }

  /** How many rows to keep for a list, so that people can insert some. */
  int roomFor(int rows) {
    return listsMayGrow ? rows + Math.max(LEAST_ROOM, rows / 2) : rows;
  }

  /**
   * Adds a step whose pieces stand in lines below each other, and gives the cells that it fills.
   */
  Area add(String owner, String label, List<List<Piece>> lines) {
    Step step = steps.get(lines);
    if (step == null) {
      int rows = lines.stream().mapToInt(line -> line.get(0).rows).sum();
      step =
          new Step(
              owner, label, lines, Area.sized(nextRow, FIRST_COLUMN, rows, lines.get(0).size()));
      if (!step.area.fitsSheet(Area.MAX_ROWS)
          || lines.stream()
              .flatMap(List::stream)
              .anyMatch(piece -> piece.formula.length() > LONGEST_FORMULA)) {
        throw new Declined(
            "its workings would be too large for a sheet",
            "Put long arguments in cells of their own, or split the workbook.");
      }
      steps.put(lines, step);
      nextRow += rows;
    }
    return step.area;
  }

  private static void fill(Worksheet sheet, Piece piece, Area first) {
    Area column = Area.sized(first.top(), first.left(), piece.rows, 1);
    if (piece.isArray) {
      sheet.add(Formula.of(Formula.Kind.ARRAY, piece.formula, column));
    } else {
      column.forEachCell(
          (row, left) ->
              sheet.add(
                  new Formula(Formula.Kind.PLAIN, piece.formula, Area.cell(row, left), first)));
    }
  }

  private static String spaced(String label) {
    return label
        .replaceAll("(?<=[a-z])(?=[A-Z])|(?<=[a-z]{3})(?=\\d)|_", " ")
        .toLowerCase(Locale.ROOT);
  }

  private static String freeName(Book book) {
    return IntStream.iterate(1, n -> n + 1)
        .mapToObj(n -> n == 1 ? NAME : NAME + " " + n)
        .filter(name -> book.sheetIndex(name) < 0)
        .findFirst()
        .orElseThrow();
  }

  private static int cutFor(Book book) {
    int longest =
        book.sheets().stream().mapToInt(each -> each.lastRow(0, each.width())).max().orElse(0);
    return Math.min(Area.MAX_ROWS - 1, (2 * longest / LEAST_CUT + 1) * LEAST_CUT);
  }
}
