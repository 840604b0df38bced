package org.fieldready.workbook.xlsx;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamReader2;
import org.codehaus.stax2.XMLStreamWriter2;
import org.fieldready.function.value.Bool;
import org.fieldready.function.value.Empty;
import org.fieldready.function.value.ErrorValue;
import org.fieldready.function.value.Num;
import org.fieldready.function.value.Scalar;
import org.fieldready.function.value.Text;
import org.fieldready.workbook.CellEdit;
import org.fieldready.workbook.Formula;
import org.fieldready.workbook.FormulaTexts;
import org.fieldready.workbook.Worksheet;
import org.fieldready.workbook.formula.Area;

/** Applies cell edits while a worksheet part is copied, adding the rows and cells that it lacks. */
final class SheetPatcher implements Xml.Filter {
  private static final int SHEET_DATA_DEPTH = 2;
  private static final Pattern SPAN = Pattern.compile("(\\d{1,5}):(\\d{1,5})");
  private static final Set<String> OF_THE_VALUE = Set.of("t", "vm");
  private static final Set<String> OF_VALUE_AND_FORMULA = Set.of("t", "vm", "cm");

  private final Worksheet sheet;
  private final List<CellEdit> pending;
  private final CellCursor cursor = new CellCursor();
  private final FormulaTexts texts = new FormulaTexts();
  private final int spillMark;
  private int done;
  private boolean inSheetData;

  /** {@code spillMark} is the number of the workbook's cell metadata that makes an array spill. */
  SheetPatcher(Worksheet sheet, List<CellEdit> edits, int spillMark) {
    this.sheet = sheet;
    this.pending = new ArrayList<>(edits);
    pending.sort(CellEdit.READING_ORDER);
    this.spillMark = spillMark;
  }

  @Override
  public boolean handle(XMLStreamReader2 in, XMLStreamWriter2 out) throws XMLStreamException {
    int level = in.getDepth() - SHEET_DATA_DEPTH;
    if (level == 0 && in.getLocalName().equals("sheetData")) {
      inSheetData = in.isStartElement();
      addRowsBefore(inSheetData ? 0 : Area.MAX_ROWS, in, out);
      return false;
    }
    if (!inSheetData) {
      return level == 0
          && in.isStartElement()
          && in.getLocalName().equals("dimension")
          && widenDimension(in, out);
    }
    if (level == 1 && in.isStartElement()) {
      return patchRow(in, out);
    }
    if (level == 1) {
      addCellsBefore(cursor.row(), Area.MAX_COLUMNS, in, out);
    }
    return level == 2 && in.isStartElement() && in.getLocalName().equals("c") && patchCell(in, out);
  }

  /** Streaming readers stop where the dimension ends, so it must hold every cell that is added. */
  private boolean widenDimension(XMLStreamReader2 in, XMLStreamWriter2 out)
      throws XMLStreamException {
    Area declared = Area.parse(Xml.attribute(in, "ref")).orElse(Area.cell(0, 0));
    Area used = declared;
    for (CellEdit edit : pending) {
      if (!used.contains(edit.row(), edit.column())) {
        used = used.span(Area.cell(edit.row(), edit.column()));
      }
    }
    if (used.equals(declared)) {
      return false;
    }
    // Some programs declare one cell whatever the sheet holds, and readers know to ignore that.
    Area last = Area.cell(sheet.lastRow(0, sheet.width()), sheet.width() - 1);
    Xml.copyStart(in, out, Set.of("ref"));
    out.writeAttribute("ref", (sheet.width() == 0 ? used : used.span(last)).toString());
    return true;
  }

  private boolean patchRow(XMLStreamReader2 in, XMLStreamWriter2 out) throws XMLStreamException {
    cursor.enterRow(in);
    addRowsBefore(cursor.row(), in, out);
    boolean dropsSpans = outgrows(Xml.attribute(in, "spans"));
    if (dropsSpans) {
      Xml.copyStart(in, out, Set.of("spans"));
    }
    return dropsSpans;
  }

  /** Whether the row gets a cell beyond its hint of its columns, such as {@code 1:5}. */
  private boolean outgrows(String spans) {
    if (spans.isEmpty() || !isNextBefore(cursor.row(), Area.MAX_COLUMNS)) {
      return false;
    }
    int last = done;
    while (last + 1 < pending.size() && pending.get(last + 1).row() == cursor.row()) {
      last++;
    }
    Matcher span = SPAN.matcher(spans);
    return !span.matches()
        || pending.get(done).column() + 1 < Integer.parseInt(span.group(1))
        || pending.get(last).column() + 1 > Integer.parseInt(span.group(2));
  }

  private boolean patchCell(XMLStreamReader2 in, XMLStreamWriter2 out) throws XMLStreamException {
    cursor.enterCell(in);
    addCellsBefore(cursor.row(), cursor.column(), in, out);
    if (!isNextBefore(cursor.row(), cursor.column() + 1)) {
      return false;
    }
    CellEdit edit = pending.get(done++);
    boolean keepsFormula = edit.action() == CellEdit.Action.KEEP_FORMULA;
    Xml.copyStart(in, out, keepsFormula ? OF_THE_VALUE : OF_VALUE_AND_FORMULA);
    writeAttributes(edit, out);
    boolean more = Xml.nextChild(in);
    while (more && !in.getLocalName().equals("extLst")) {
      if (keepsFormula && in.getLocalName().equals("f")) {
        Xml.copyElement(in, out);
      } else {
        in.skipElement();
      }
      more = Xml.nextChild(in);
    }
    writeContent(edit, in, out);
    for (; more; more = Xml.nextChild(in)) {
      Xml.copyElement(in, out);
    }
    out.writeEndElement();
    return true;
  }

  private void addRowsBefore(int row, XMLStreamReader2 in, XMLStreamWriter2 out)
      throws XMLStreamException {
    while (done < pending.size() && pending.get(done).row() < row) {
      int added = pending.get(done).row();
      Xml.start(in, out, "row");
      out.writeAttribute("r", String.valueOf(added + 1));
      addCellsBefore(added, Area.MAX_COLUMNS, in, out);
      out.writeEndElement();
    }
  }

  private void addCellsBefore(int row, int column, XMLStreamReader2 in, XMLStreamWriter2 out)
      throws XMLStreamException {
    while (isNextBefore(row, column)) {
      CellEdit edit = pending.get(done++);
      Xml.start(in, out, "c");
      out.writeAttribute("r", Area.cellName(row, edit.column()));
      writeAttributes(edit, out);
      writeContent(edit, in, out);
      out.writeEndElement();
    }
  }

  private boolean isNextBefore(int row, int column) {
    CellEdit next = done < pending.size() ? pending.get(done) : null;
    return next != null && next.row() == row && next.column() < column;
  }

  private void writeAttributes(CellEdit edit, XMLStreamWriter2 out) throws XMLStreamException {
    if (edit.value() instanceof Text) {
      out.writeAttribute("t", edit.action() == CellEdit.Action.DROP_FORMULA ? "inlineStr" : "str");
    } else if (edit.value() instanceof Bool) {
      out.writeAttribute("t", "b");
    } else if (edit.value() instanceof ErrorValue) {
      out.writeAttribute("t", "e");
    }
    Formula formula = edit.formula();
    if (formula != null && formula.kind() == Formula.Kind.SPILL && spillMark > 0) {
      out.writeAttribute("cm", String.valueOf(spillMark));
    }
  }

  private void writeContent(CellEdit edit, XMLStreamReader2 in, XMLStreamWriter2 out)
      throws XMLStreamException {
    Formula formula = edit.formula();
    if (formula != null) {
      Xml.start(in, out, "f");
      if (formula.kind() != Formula.Kind.PLAIN) {
        out.writeAttribute("t", "array");
        out.writeAttribute("ref", formula.area().toString());
      }
      out.writeCharacters(StoredText.encode(texts.of(formula)));
      out.writeEndElement();
    }
    Scalar value = edit.value();
    if (value instanceof Text text && edit.action() == CellEdit.Action.DROP_FORMULA) {
      Xml.start(in, out, "is");
      writeText("t", text.value(), in, out);
      out.writeEndElement();
    } else if (value instanceof Text text) {
      writeText("v", text.value(), in, out);
    } else if (!(value instanceof Empty)) {
      Xml.start(in, out, "v");
      out.writeCharacters(stored(value));
      out.writeEndElement();
    }
  }

  private static String stored(Scalar value) {
    if (value instanceof Num number) {
      return StoredText.of(number.value());
    }
    return value instanceof Bool flag ? (flag.isTrue() ? "1" : "0") : value.describe();
  }

  private static void writeText(
      String element, String text, XMLStreamReader2 in, XMLStreamWriter2 out)
      throws XMLStreamException {
    Xml.start(in, out, element);
    if (StoredText.hasOuterSpace(text)) {
      out.writeAttribute("xml", XMLConstants.XML_NS_URI, "space", "preserve");
    }
    out.writeCharacters(StoredText.encode(text));
    out.writeEndElement();
  }
}
