package org.fieldready.records.source;

import static org.fieldready.records.source.GridBuilder.count;
import static org.fieldready.records.source.Markup.attribute;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.fieldready.function.value.Bool;
import org.fieldready.function.value.Num;
import org.fieldready.function.value.NumberText;
import org.fieldready.function.value.Scalar;
import org.fieldready.function.value.Text;
import org.fieldready.support.FileException;
import org.fieldready.workbook.Dates;
import org.fieldready.workbook.Limits;

/** Reads the XML workbook of Excel 2003, which many programs export as .xls. */
final class SpreadsheetMl implements Markup.Visitor {
  private final Limits limits = new Limits();
  private final XmlSheets sheets;
  private final Map<String, String> formats = new HashMap<>();
  private String style = "";
  private Dates dates = Dates.FROM_1900;
  private long row;

  private SpreadsheetMl(String file) {
    sheets = new XmlSheets(file, limits);
  }

  static List<Grid> read(String file, String text) throws IOException {
    SpreadsheetMl workbook = new SpreadsheetMl(file);
    Markup.read(text.stripLeading(), workbook);
    return workbook.sheets.grids(workbook.dates);
  }

  @Override
  public void visit(XMLStreamReader tag) throws XMLStreamException, IOException {
    switch (tag.getLocalName()) {
      case "Style" -> {
        style = limits.addText(attribute(tag, "ID"));
        formats.put(style, formats.getOrDefault(attribute(tag, "Parent"), ""));
      }
      case "NumberFormat" -> formats.put(style, code(attribute(tag, "Format")));
      case "Date1904" -> dates = Dates.FROM_1904;
      case "NamedRange" -> Markup.refuseOwnName(attribute(tag, "Name"));
      case "Worksheet" -> {
        sheets.begin(attribute(tag, "Name"));
        row = 0;
      }
      case "Row" -> readRow(tag);
      default -> {}
    }
  }

  private void readRow(XMLStreamReader in) throws XMLStreamException, IOException {
    row = position(in, row);
    int rows = span(in, "Span");
    long column = 0;
    while (Markup.nextChild(in)) {
      column = position(in, column);
      int columns = span(in, "MergeAcross");
      sheets.current().merge(row, column, span(in, "MergeDown"), columns);
      String format = formats.getOrDefault(attribute(in, "StyleID"), "");
      while (Markup.nextChild(in)) {
        boolean isData = in.getLocalName().equals("Data");
        String type = attribute(in, "Type");
        String text = Markup.text(in, Set.of());
        if (isData && !text.isEmpty()) {
          boolean needsFormat = type.equals("DateTime") && format.isEmpty();
          String ofMoment = text.matches("(1899|1904-01-01).*") ? "[h]" : "yyyy-mm-dd";
          sheets.current().put(row, column, value(type, text), needsFormat ? ofMoment : format);
        }
      }
      column += columns;
    }
    row += rows;
  }

  private Scalar value(String type, String text) throws FileException {
    if (type.equals("Number") && !text.contains(",") && NumberText.beginsLikeNumber(text)) {
      return Num.of(Double.parseDouble(text));
    }
    return switch (type) {
      case "DateTime" -> Num.of(XmlSheets.serial(text, dates));
      case "Boolean" -> Bool.of(text.equals("1"));
      default -> new Text(limits.addText(text));
    };
  }

  /** Some formats go by a name. */
  private static String code(String format) {
    return switch (format) {
      case "General", "General Number", "Fixed", "Standard", "Scientific" -> "";
      case "Percent" -> "0%";
      case "Currency", "Euro Currency" -> "$0";
      case "General Date", "Long Date", "Medium Date", "Short Date" -> "yyyy-mm-dd";
      case "Long Time", "Medium Time", "Short Time" -> "h:mm";
      default -> format;
    };
  }

  private static long position(XMLStreamReader tag, long next) {
    return attribute(tag, "Index").isEmpty() ? next : count(attribute(tag, "Index")) - 1;
  }

  /** The attribute counts the cells besides the first. */
  private static int span(XMLStreamReader tag, String name) {
    return attribute(tag, name).matches("0*") ? 1 : count(attribute(tag, name)) + 1;
  }
}
