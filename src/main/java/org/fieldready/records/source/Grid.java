package org.fieldready.records.source;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fieldready.function.value.Empty;
import org.fieldready.function.value.Num;
import org.fieldready.function.value.NumberText;
import org.fieldready.function.value.Scalar;
import org.fieldready.function.value.Text;
import org.fieldready.support.FileException;
import org.fieldready.workbook.CellFormats;
import org.fieldready.workbook.Dates;
import org.fieldready.workbook.Worksheet;
import org.fieldready.workbook.formula.Area;

/**
 * The cells of a sheet or of a text file.
 *
 * @param source the file and sheet, for messages
 * @param delimiter what parts the cells of a text file; else {@link #UNDIVIDED}
 */
public record Grid(
    String source,
    Worksheet cells,
    CellFormats formats,
    Merges merges,
    Dates dates,
    char delimiter) {
  /** The delimiter of a sheet, or of a text file of one column. */
  public static final char UNDIVIDED = 0;

  private static final String SHEET = ", sheet ";
  private static final Pattern UNSEEN = Pattern.compile("[\\p{Cf}\\p{Cc}&&[^\\s]]");
  private static final Pattern SPACES = Pattern.compile("[\\h\\v]+");

  /** Only a single space parts thousands: 260 and 310 on two lines are not 260,310. */
  private static final Pattern TWO_NUMBERS =
      Pattern.compile(
          "^([^\\p{L}\\d]*+\\d[\\d.,' ]{0,20}?(?<=\\d))"
              + "(?:[\\h\\v]{2,}+|[\\t\\v])(?=\\d{3}(?!\\d))");

  /** Every position up to a sheet's last cell is looked at, whether it is filled or not. */
  private static final long MOST_POSITIONS = 100_000_000;

  public static String sourceOf(String file, String sheet) {
    return file + SHEET + sheet;
  }

  /** The name of a source's sheet, or else that of its file without the ending. */
  public static String titleOf(String source) {
    return source.contains(SHEET)
        ? source.substring(source.indexOf(SHEET) + SHEET.length())
        : nameOf(source).replaceFirst("\\.[^.]*$", "");
  }

  /** The source without its folders. */
  public static String nameOf(String source) {
    return source.replaceFirst("(?s).*[/\\\\]", "");
  }

  /** The name of the file alone, without the ending. */
  public String fileTitle() {
    return titleOf(source.contains(SHEET) ? source.substring(0, source.indexOf(SHEET)) : source);
  }

  /** Refuses the grids of a file if cells lie so far out that a search would take minutes. */
  public static void checkExtent(List<Grid> grids) throws FileException {
    long positions = 0;
    for (Grid grid : grids) {
      positions += (long) grid.rows() * grid.cells.width();
      if (positions > MOST_POSITIONS) {
        throw new FileException(
            String.format(
                Locale.ROOT,
                "its sheets span over %,d cells, since %s reaches to row %,d and column %s",
                MOST_POSITIONS,
                titleOf(grid.source),
                grid.rows(),
                Area.columnName(grid.cells.width() - 1)),
            "Delete what lies far from the tables.");
      }
    }
  }

  public int rows() {
    return cells.lastRow(0, cells.width()) + 1;
  }

  public Scalar at(int row, int column) {
    return cells.stored(row, column);
  }

  /** The cell as text on one line, without what cannot be seen. */
  public String text(int row, int column) {
    Scalar value = at(row, column);
    if (value instanceof Text text) {
      if (text.value().chars().allMatch(letter -> letter > ' ' && letter <= '~')) {
        return text.value();
      }
      String seen =
          UNSEEN.matcher(Normalizer.normalize(text.value(), Normalizer.Form.NFC)).replaceAll("");
      return SPACES
          .matcher(TWO_NUMBERS.matcher(seen).replaceFirst("$1 / "))
          .replaceAll(" ")
          .strip();
    }
    return value instanceof Empty ? "" : value.describe();
  }

  /** The cell as a reader sees it: one that is merged down a column holds for all its rows. */
  public Cell cell(int row, int column) {
    Optional<Area> merged = merges.around(row, column).filter(area -> area.left() == column);
    int top = merged.isPresent() && text(row, column).isEmpty() ? merged.get().top() : row;
    return new Cell(at(top, column), text(top, column), formats.at(top, column), top < row);
  }

  /** The texts of a row's filled cells. */
  public List<String> texts(int row) {
    return filledColumns(row).stream().map(column -> text(row, column)).toList();
  }

  public List<Integer> filledColumns(int row) {
    List<Integer> filled = new ArrayList<>();
    for (int column = 0; column < cells.width(); column++) {
      if (!text(row, column).isEmpty()) {
        filled.add(column);
      }
    }
    return filled;
  }

  public boolean isNumber(int row, int column) {
    String text = text(row, column);
    return at(row, column) instanceof Num
        || (!text.isEmpty()
            && !Character.isLetter(text.charAt(0))
            && (NumberText.parse(text).isPresent() || NumberText.isAmbiguous(text)));
  }

  /** Whether the row has no number in it, and so may be a header. */
  public boolean isWords(int row) {
    return IntStream.range(0, cells.width()).noneMatch(column -> isNumber(row, column));
  }
}
