package org.fieldready.workbook.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamReader2;
import org.fieldready.support.FileException;
import org.fieldready.workbook.Book;
import org.fieldready.workbook.DefinedName;
import org.fieldready.workbook.Limits;
import org.fieldready.workbook.LinkedBook;
import org.fieldready.workbook.Worksheet;
import org.jspecify.annotations.Nullable;

/** The part that holds the values of a link. The file that it names is never opened. */
final class LinkPart implements LinkedBook.Source {
  private final Archive archive;
  private final String part;
  private final Book.Settings settings;
  private final Limits limits;
  private final List<Worksheet> sheets = new ArrayList<>();
  private final List<DefinedName> names = new ArrayList<>();
  private final Set<Worksheet> unlisted = new HashSet<>();
  private final Set<Worksheet> unrefreshed = new HashSet<>();
  private String relationship = "";
  private String file = "another workbook";
  private @Nullable LinkedBook result;
  private @Nullable IOException failure;

  LinkPart(Archive archive, String part, Book.Settings settings, Limits limits) {
    this.archive = archive;
    this.part = part;
    this.settings = settings;
    this.limits = limits;
  }

  @Override
  public LinkedBook read() throws IOException {
    if (failure != null) {
      throw failure;
    }
    if (result == null) {
      try {
        Xml.read(archive, part, limits, this::visit);
        if (archive.has(Relationships.partFor(part))) {
          Xml.read(archive, Relationships.partFor(part), limits, this::visitRelationship);
        }
      } catch (IOException e) {
        failure = e;
        throw e;
      }
      result =
          new LinkedBook(file, new Book(sheets, names, List.of(), settings), unlisted, unrefreshed);
    }
    return result;
  }

  private void visit(XMLStreamReader2 element) throws XMLStreamException, IOException {
    switch (element.getLocalName()) {
      case "externalBook" -> relationship = Xml.attribute(element, "id");
      case "sheetName" -> {
        Worksheet sheet = new Worksheet(text(element, "val"));
        sheets.add(sheet);
        unlisted.add(sheet);
      }
      case "definedName" ->
          names.add(
              new DefinedName(
                  text(element, "name"),
                  Xml.number(element, "sheetId", DefinedName.GLOBAL),
                  text(element, "refersTo").replaceFirst("^=", ""),
                  ""));
      case "sheetData" -> readCells(element);
      default -> {}
    }
  }

  private void readCells(XMLStreamReader2 element) throws XMLStreamException, IOException {
    int index = Xml.number(element, "sheetId", -1);
    if (index < 0 || index >= sheets.size()) {
      throw new IllegalArgumentException("there is no sheet " + index);
    }
    Worksheet sheet = sheets.get(index);
    unlisted.remove(sheet);
    if (Xml.flag(element, "refreshError", false)) {
      unrefreshed.add(sheet);
    }
    new SheetReader(sheet, List.of(), settings.datesFrom1904(), limits).readRows(element);
  }

  private void visitRelationship(XMLStreamReader2 element) throws FileException {
    if (!relationship.isEmpty() && Xml.attribute(element, "Id").equals(relationship)) {
      String path = text(element, "Target");
      file =
          path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1)
              .replace("%20", " ");
    }
  }

  private String text(XMLStreamReader2 element, String attribute) throws FileException {
    return limits.addText(StoredText.decode(Xml.attribute(element, attribute)));
  }
}
