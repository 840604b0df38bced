package org.fieldready.workbook.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamReader2;
import org.fieldready.workbook.Book;
import org.fieldready.workbook.DefinedName;
import org.fieldready.workbook.Limits;
import org.fieldready.workbook.formula.Area;

/** What the workbook part says: the sheets, the names and the rules of calculation. */
final class WorkbookPart implements Xml.Visitor {
  /** A sheet as the workbook lists it. */
  record Tab(String name, int id, String relationship) {}

  private final Limits limits;
  private final ElementText content = new ElementText();
  private final List<Tab> tabs = new ArrayList<>();
  private final List<DefinedName> names = new ArrayList<>();
  private final List<String> links = new ArrayList<>();
  private boolean datesFrom1904;
  private boolean roundsAsShown;
  private boolean calculatesOnLoad;

  WorkbookPart(Limits limits) {
    this.limits = limits;
  }

  @Override
  public void visit(XMLStreamReader2 element) throws XMLStreamException, IOException {
    switch (element.getLocalName()) {
      case "sheet" ->
          tabs.add(
              new Tab(
                  limits.addText(StoredText.decode(Xml.attribute(element, "name"))),
                  Xml.number(element, "sheetId", 0),
                  Xml.attribute(element, "id")));
      case "definedName" -> {
        String name = Xml.attribute(element, "name");
        int sheet = Xml.number(element, "localSheetId", DefinedName.GLOBAL);
        String comment = limits.addText(Xml.attribute(element, "comment"));
        names.add(new DefinedName(name, sheet, limits.addText(content.of(element)), comment));
      }
      case "externalReference" -> links.add(limits.addText(Xml.attribute(element, "id")));
      case "workbookPr" -> datesFrom1904 = Xml.flag(element, "date1904", false);
      case "calcPr" -> {
        roundsAsShown = !Xml.flag(element, "fullPrecision", true);
        calculatesOnLoad = Xml.flag(element, "fullCalcOnLoad", false);
      }
      case "extLst" -> element.skipElement();
      default -> {}
    }
  }

  List<Tab> tabs() {
    return tabs;
  }

  List<DefinedName> names() {
    return names;
  }

  /** The relationships to the parts that stand for other workbooks. */
  List<String> links() {
    return links;
  }

  Book.Settings settings() {
    return new Book.Settings(Area.MAX_ROWS, datesFrom1904, roundsAsShown);
  }

  boolean calculatesOnLoad() {
    return calculatesOnLoad;
  }
}
