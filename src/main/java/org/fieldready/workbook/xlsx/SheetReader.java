package org.fieldready.workbook.xlsx;

import com.fasterxml.jackson.core.io.NumberInput;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamReader2;
import org.fieldready.function.value.Bool;
import org.fieldready.function.value.Empty;
import org.fieldready.function.value.ErrorCode;
import org.fieldready.function.value.Num;
import org.fieldready.function.value.Scalar;
import org.fieldready.function.value.Text;
import org.fieldready.support.FileException;
import org.fieldready.workbook.DataTable;
import org.fieldready.workbook.Formula;
import org.fieldready.workbook.Limits;
import org.fieldready.workbook.Worksheet;
import org.fieldready.workbook.formula.Area;

/** Reads one worksheet part into cells. */
final class SheetReader implements Xml.Visitor {
  private final Worksheet sheet;
  private final List<Text> sharedStrings;
  private final boolean datesFrom1904;
  private final Limits limits;
  private final CellCursor cursor = new CellCursor();
  private final Map<String, Formula> sharedFormulas = new HashMap<>();
  private final Map<Integer, CopyFinder> copies = new HashMap<>();
  private final ElementText content = new ElementText();

  SheetReader(Worksheet sheet, List<Text> sharedStrings, boolean datesFrom1904, Limits limits) {
    this.sheet = sheet;
    this.sharedStrings = sharedStrings;
    this.datesFrom1904 = datesFrom1904;
    this.limits = limits;
  }

  @Override
  public void visit(XMLStreamReader2 element) throws XMLStreamException, IOException {
    switch (element.getLocalName()) {
      case "sheetData" -> readRows(element);
      case "filterColumn" -> {
        if (Xml.nextChild(element)) {
          sheet.markFiltered();
        }
      }
      case "customSheetViews" -> element.skipElement();
      default -> {}
    }
  }

  /** Reads a {@code sheetData} element, of a worksheet or of a link to one. */
  void readRows(XMLStreamReader2 in) throws XMLStreamException, IOException {
    while (Xml.nextChild(in)) {
      readRow(in);
    }
  }

  private void readRow(XMLStreamReader2 in) throws XMLStreamException, IOException {
    cursor.enterRow(in);
    if (Xml.flag(in, "hidden", false)) {
      sheet.hide(cursor.row());
    }
    while (Xml.nextChild(in)) {
      if (in.getLocalName().equals("c") || in.getLocalName().equals("cell")) {
        readCell(in);
      } else {
        in.skipElement();
      }
    }
  }

  private void readCell(XMLStreamReader2 in) throws XMLStreamException, IOException {
    String address = "";
    String type = "";
    boolean spills = false;
    for (int i = 0; i < in.getAttributeCount(); i++) {
      switch (in.getAttributeLocalName(i)) {
        case "r" -> address = in.getAttributeValue(i);
        case "t" -> type = in.getAttributeValue(i);
        case "cm" -> spills = Xml.number(in, "cm", 0) > 0;
        default -> {}
      }
    }
    cursor.enterCell(address);
    Scalar value = Empty.BLANK;
    while (Xml.nextChild(in)) {
      switch (in.getLocalName()) {
        case "v" -> value = value(type, content.of(in));
        case "is" -> value = new Text(content.ofRuns(in, limits));
        case "f" -> readFormula(in, address, spills);
        default -> in.skipElement();
      }
    }
    if (value != Empty.BLANK) {
      limits.addCells(sheet.formulaNumber(cursor.row(), cursor.column()) < 0 ? 1 : 0);
      sheet.store(cursor.row(), cursor.column(), value);
    }
  }

  private void readFormula(XMLStreamReader2 in, String address, boolean spills)
      throws XMLStreamException, IOException {
    String type = Xml.attribute(in, "t");
    String group = type.equals("shared") ? Xml.attribute(in, "si") : "";
    String ref = type.isEmpty() || type.equals("shared") ? "" : Xml.attribute(in, "ref");
    Area cell = Area.cell(cursor.row(), cursor.column());
    Area area = ref.isEmpty() || ref.equals(address) ? cell : filled(ref, cell);
    Formula table = type.equals("dataTable") ? dataTable(in, area) : null;
    content.read(in);
    Formula formula =
        switch (type) {
          case "array" -> copyOrNew(spills ? Formula.Kind.SPILL : Formula.Kind.ARRAY, area);
          case "dataTable" -> table;
          case "shared" -> shared(group, content.toString(), cell);
          // Excel marks the inner cells of some arrays with an empty formula.
          default -> content.isEmpty() ? null : copyOrNew(Formula.Kind.PLAIN, cell);
        };
    if (formula != null && !formula.isCopy()) {
      limits.addText(formula.text());
    }
    if (formula != null && sheet.formulaNumber(cell.top(), cell.left()) < 0) {
      limits.addFormula();
      limits.addCells(formula.area().size());
      sheet.add(formula);
    }
  }

  private static Formula dataTable(XMLStreamReader2 in, Area area) {
    return DataTable.formula(
        area,
        input(in, 1),
        Xml.flag(in, "dt2D", false) ? input(in, 2) : "",
        Xml.flag(in, "dtr", false));
  }

  private static String input(XMLStreamReader2 in, int number) {
    String address = Xml.attribute(in, "r" + number);
    return address.isEmpty() || Xml.flag(in, "del" + number, false)
        ? ErrorCode.REF.text()
        : address;
  }

  private Formula copyOrNew(Formula.Kind kind, Area area) {
    return copies
        .computeIfAbsent(area.left(), unused -> new CopyFinder())
        .formula(kind, content, area);
  }

  private static Area filled(String ref, Area cell) {
    Area area = Xml.area(ref);
    if (area.top() != cell.top() || area.left() != cell.left()) {
      throw new IllegalArgumentException("the array " + ref + " does not begin at " + cell);
    }
    return area;
  }

  private Formula shared(String group, String text, Area cell) {
    Formula first = text.isEmpty() ? sharedFormulas.get(group) : null;
    if (first != null) {
      return first.copiedTo(cell.top(), cell.left());
    }
    Formula own = Formula.of(Formula.Kind.PLAIN, text, cell);
    if (!text.isEmpty()) {
      sharedFormulas.put(group, own);
      sheet.markShared(own);
    }
    return own;
  }

  private Scalar value(String type, String text) throws FileException {
    if (type.equals("str") || type.equals("inlineStr")) {
      return text.isEmpty() ? Text.EMPTY : text(text);
    }
    if (text.isBlank()) {
      return Empty.BLANK;
    }
    return switch (type) {
      case "s" -> sharedString(Integer.parseInt(text.strip()));
      case "b" -> Bool.of(Xml.isTrue(text.strip()));
      case "e" -> ErrorCode.parse(text).orElse(ErrorCode.VALUE).value();
      case "d" -> Num.of(IsoTimes.serial(text, datesFrom1904));
      default -> Num.of(NumberInput.parseDouble(text, true));
    };
  }

  /** Short results often repeat down a column, and then share one text. */
  private Text text(String result) throws FileException {
    return cursor.row() > 0
            && result.length() <= Limits.SHORT_TEXT
            && sheet.stored(cursor.row() - 1, cursor.column()) instanceof Text above
            && above.value().equals(result)
        ? above
        : new Text(limits.addText(result));
  }

  private Text sharedString(int index) {
    if (index < 0 || index >= sharedStrings.size()) {
      throw new IllegalArgumentException(
          "the text of " + Area.cellName(cursor.row(), cursor.column()) + " is missing");
    }
    return sharedStrings.get(index);
  }
}
