package org.fieldready.records.source;

import static org.fieldready.records.source.GridBuilder.count;
import static org.fieldready.records.source.Markup.attribute;

import java.io.IOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.fieldready.function.value.Bool;
import org.fieldready.function.value.Num;
import org.fieldready.function.value.Scalar;
import org.fieldready.function.value.Text;
import org.fieldready.workbook.Dates;
import org.fieldready.workbook.Limits;

/**
 * Reads the stored values of an .ods or .fods file. It streams, since one tag may stand for a
 * million rows, which a document model would build before any limit could stop it.
 */
final class OpenDocument implements Markup.Visitor {
  private static final String OFFICE = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";

  private static final Pattern LINK_CACHE = Pattern.compile("'.+'#.*");
  private static final int MOST_BYTES = 300 << 20;

  /** People repeat blanks by the million, but values only in short runs. */
  private static final int MOST_REPEATS = 1_000_000;

  private final Limits limits = new Limits();
  private final Set<String> raisedStyles = new HashSet<>();
  private final XmlSheets sheets;
  private String style = "";
  private String sheet = "";
  private long row;
  private long repeats;

  private OpenDocument(String file) {
    sheets = new XmlSheets(file, limits);
  }

  static List<Grid> read(String file, byte[] zip) throws IOException {
    OpenDocument document = new OpenDocument(file);
    Markup.read(zip, "content.xml", MOST_BYTES, document);
    return document.sheets.grids(Dates.FROM_1900);
  }

  static List<Grid> read(String file, String flat) throws IOException {
    OpenDocument document = new OpenDocument(file);
    Markup.read(flat, document);
    return document.sheets.grids(Dates.FROM_1900);
  }

  @Override
  public void visit(XMLStreamReader tag) throws XMLStreamException, IOException {
    switch (tag.getLocalName()) {
      case "style" -> style = attribute(tag, "name");
      case "text-properties" -> {
        if (attribute(tag, "text-position").matches("(super|[1-9]).*")) {
          raisedStyles.add(limits.addText(style));
        }
      }
      case "table" -> {
        sheet = attribute(tag, "name");
        sheets.begin(sheet);
        row = 0;
      }
      case "table-row" -> {
        // A formula's link to another file keeps a hidden copy of that file's sheet.
        if (LINK_CACHE.matcher(sheet).matches()) {
          Markup.skip(tag);
        } else {
          readRow(tag);
        }
      }
      case "dde-links", "shapes" -> Markup.skip(tag);
      case "named-expression", "named-range" -> Markup.refuseOwnName(attribute(tag, "name"));
      default -> {}
    }
  }

  private void readRow(XMLStreamReader in) throws XMLStreamException, IOException {
    int rows = count(attribute(in, "number-rows-repeated"));
    long column = 0;
    while (Markup.nextChild(in)) {
      limits.addCells(1);
      int columns = count(attribute(in, "number-columns-repeated"));
      sheets
          .current()
          .merge(
              row,
              column,
              count(attribute(in, "number-rows-spanned")),
              count(attribute(in, "number-columns-spanned")));
      boolean isCovered = in.getLocalName().equals("covered-table-cell");
      Cell cell = readCell(in);
      if (!isCovered && !cell.text().isEmpty()) {
        fill(rows, column, Math.min(column + columns, GridBuilder.MOST_COLUMNS), cell);
      }
      column += columns;
    }
    row += rows;
  }

  private void fill(int rows, long left, long end, Cell cell) throws IOException {
    long copies = Math.max(0, rows * (end - left) - 1);
    repeats += copies;
    if (repeats > MOST_REPEATS) {
      throw Limits.exceeded(MOST_REPEATS, "repeated cells");
    }
    for (long copy = 0; copy < copies; copy++) {
      limits.addText(cell.text());
    }
    for (long column = left; column < end; column++) {
      for (int down = 0; down < rows; down++) {
        sheets.current().put(row + down, column, cell.value(), cell.format());
      }
    }
  }

  private Cell readCell(XMLStreamReader in) throws XMLStreamException, IOException {
    String type = String.valueOf(in.getAttributeValue(OFFICE, "value-type"));
    boolean isNumber = type.equals("float") || type.equals("percentage") || type.equals("currency");
    String stored = attribute(in, isNumber ? "value" : type + "-value");
    String shown = Markup.text(in, raisedStyles);
    if (stored.isEmpty() || shown.matches("#.*[A!?]|Err:\\d+")) {
      return Cell.of(shown.isEmpty() ? "" : limits.addText(shown));
    }
    return switch (type) {
      case "percentage" -> cell(Num.of(Double.parseDouble(stored)), "0%");
      case "currency" -> cell(Num.of(Double.parseDouble(stored)), "$0");
      case "float" -> cell(Num.of(Double.parseDouble(stored)), unitIn(shown));
      case "date" -> cell(Num.of(XmlSheets.serial(stored, Dates.FROM_1900)), "yyyy-mm-dd");
      case "time" ->
          cell(Num.of(Duration.parse(stored).toSeconds() / (double) Dates.SECONDS_PER_DAY), "[h]");
      case "boolean" -> cell(Bool.of(stored.equals("true")), "");
      default -> cell(new Text(limits.addText(stored)), "");
    };
  }

  /** A format for a number that is shown with a unit, as in 86,000 km. */
  private static String unitIn(String shown) {
    String unit = shown.replaceAll("[^\\p{L}\\p{Sc}]", "");
    return unit.isEmpty() || unit.equals("E") || unit.length() > 20 ? "" : "0\"" + unit + "\"";
  }

  private static Cell cell(Scalar value, String format) {
    return new Cell(value, value.describe(), format, false);
  }
}
